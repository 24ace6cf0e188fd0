import { createHash } from "node:crypto";
import type { ChunkSource } from "../pipeline/parse/read-body.ts";

const STRONGEST_FIRST = ["sha512", "sha384", "sha256"];

function matches(chunks: Uint8Array[], integrity: string): boolean {
  const entries = integrity.split(/\s+/);
  for (const algorithm of STRONGEST_FIRST) {
    const wanted = entries.filter((entry) => entry.toLowerCase().startsWith(`${algorithm}-`));
    if (wanted.length === 0) continue;
    const digest = chunks
      .reduce((hash, chunk) => hash.update(chunk), createHash(algorithm))
      .digest();
    return wanted.some((entry) => {
      const [encoded = ""] = entry.slice(algorithm.length + 1).split("?");
      return digest.equals(Buffer.from(encoded, "base64"));
    });
  }
  // The standard lets a value with no known algorithm pass.
  return true;
}

/** Reads a whole body, as fetch does, so that nobody sees a byte of one that fails the check. */
export async function verified(body: ChunkSource | null, integrity: string): Promise<ChunkSource> {
  if (!body) throw new Error("integrity cannot be checked without a body");
  const chunks: Uint8Array[] = [];
  for (let chunk; (chunk = (await body.read()).value);) chunks.push(chunk);
  if (!matches(chunks, integrity)) throw new Error("integrity mismatch");
  chunks.reverse();
  return { read: async () => ({ value: chunks.pop() }), cancel: async () => void chunks.splice(0) };
}
