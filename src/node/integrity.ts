import { createHash } from "node:crypto";
import { maxBytesOf, type ParseOptions } from "../pipeline/parse/parse.ts";
import type { ChunkSource } from "../pipeline/parse/read-body.ts";

const STRONGEST_FIRST = ["sha512", "sha384", "sha256"];

export const MISMATCH = "integrity mismatch";

/** Hashes a body as it goes by. `matches` may be asked once, at its end. */
export interface IntegrityCheck {
  add(bytes: Uint8Array): void;
  matches(): boolean;
}

export function startCheck(integrity: string): IntegrityCheck {
  const entries = integrity.split(/\s+/);
  for (const algorithm of STRONGEST_FIRST) {
    const wanted = entries.filter((entry) => entry.toLowerCase().startsWith(`${algorithm}-`));
    if (wanted.length === 0) continue;
    const hash = createHash(algorithm);
    return {
      add: (bytes) => void hash.update(bytes),
      matches() {
        const digest = hash.digest();
        return wanted.some((entry) => {
          const [encoded = ""] = entry.slice(algorithm.length + 1).split("?");
          return digest.equals(Buffer.from(encoded, "base64"));
        });
      },
    };
  }
  // The standard lets a value with no known algorithm pass.
  return { add() {}, matches: () => true };
}

/** A body that breaks at its end if it fails the check. */
function checkedAtEnd(body: ChunkSource, integrity: string): ChunkSource {
  const check = startCheck(integrity);
  let isRight: boolean | undefined;
  return {
    async read() {
      const chunk = await body.read();
      if (chunk.value) check.add(chunk.value);
      else if (!(isRight ??= check.matches())) throw new Error(MISMATCH);
      return chunk;
    },
    cancel: () => body.cancel(),
  };
}

async function held(body: ChunkSource, limit: number): Promise<ChunkSource> {
  const chunks: Uint8Array[] = [];
  for (let chunk, size = 0; (chunk = (await body.read()).value);) {
    chunks.push(chunk);
    if ((size += chunk.length) <= limit) continue;
    void body.cancel();
    throw new Error("integrity cannot be checked for a body over maxBytes");
  }
  chunks.reverse();
  return { read: async () => ({ value: chunks.pop() }), cancel: async () => void chunks.splice(0) };
}

/**
 * Checks a body so that nobody acts on a byte of a wrong one. Where the pipeline reads it to the end
 * first, it is hashed as it goes by. Otherwise it is held until it has passed, as by fetch.
 *
 * `options` are those of the pipeline's call, if the reply goes straight to one.
 */
export async function verified(
  body: ChunkSource | null,
  integrity: string,
  status: number,
  options: (ParseOptions & { as?: unknown }) | undefined,
): Promise<ChunkSource> {
  if (!body) throw new Error("integrity cannot be checked without a body");
  const checked = checkedAtEnd(body, integrity);
  const isHandedOver = !options || options.as === "response" || typeof options.as === "function";
  if (isHandedOver) return held(checked, Infinity);
  // An HttpError keeps the start of its body, even if the rest breaks.
  return status < 300 ? checked : held(checked, maxBytesOf(options));
}
