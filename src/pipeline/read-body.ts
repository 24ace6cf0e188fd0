import { SizeError } from "../errors/errors.ts";
import { err, ok } from "../result/result.ts";
import type { Call, StageResult } from "./call.ts";
import { toNetworkError } from "./send.ts";
import type { Reply } from "./transport.ts";

/** Reads until the body ends, breaks or passes `limit`, and gives all that arrived. */
export const readBody = async (
  reply: Reply,
  limit: number,
  signal: AbortSignal,
): Promise<[bytes: Uint8Array<ArrayBuffer>, failure: [thrown: unknown] | undefined]> => {
  const reader = reply.body?.getReader?.();
  const chunks: Uint8Array[] = [];
  let size = 0;
  let failure: [unknown] | undefined;
  try {
    // React Native's fetch and node-fetch give no web stream.
    if (!reader) chunks.push(new Uint8Array(await reply.arrayBuffer()));
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit || signal.aborted) {
        reader!.cancel().catch(() => {});
        break;
      }
    }
  } catch (thrown) {
    failure = [thrown];
  }

  if (chunks.length === 1) return [chunks[0] as Uint8Array<ArrayBuffer>, failure];
  const bytes = new Uint8Array(size);
  size = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, size);
    size += chunk.length;
  }
  return [bytes, failure];
};

const DEFAULT_MAX_BYTES = 2 ** 27;

/** Gives all of the body, or the reason that it cannot. */
export const readWholeBody = async (
  call: Call,
  reply: Reply,
  signal: AbortSignal,
): Promise<StageResult<Uint8Array<ArrayBuffer>>> => {
  const { maxBytes = DEFAULT_MAX_BYTES } = call;
  const [bytes, failure] = await readBody(reply, maxBytes, signal);
  if (failure) return err(toNetworkError(failure[0], call));
  return bytes.length > maxBytes ? err(new SizeError(maxBytes, call)) : ok(bytes);
};
