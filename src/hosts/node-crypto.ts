import { isWorkerd } from "./workerd.ts";

interface NodeCrypto {
  readonly crypto: typeof import("node:crypto");
  readonly Buffer: typeof Buffer;
}

/**
 * Node's own cryptography, found without an import so that bundlers do not look for it. Node sends
 * each `crypto.subtle` call to a thread, which for a short text costs far more than the work.
 */
export function nodeCrypto(): NodeCrypto | undefined {
  // These imitate Node's modules, and their `crypto.subtle` is the native one.
  if (isWorkerd() || "Deno" in globalThis || "Bun" in globalThis) return undefined;
  try {
    const host = globalThis.process;
    const crypto = host.getBuiltinModule("node:crypto");
    return { crypto, Buffer: host.getBuiltinModule("node:buffer").Buffer };
  } catch {
    // There is no `process`, or an edge runtime has one whose methods throw.
    return undefined;
  }
}
