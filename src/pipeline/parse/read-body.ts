import { concat } from "./concat.ts";

export type Bytes = Uint8Array<ArrayBuffer>;

/** The part of a stream's reader that is needed. The end is a chunk with no `value`. */
export interface ChunkSource {
  read(): Promise<{ value?: Uint8Array | undefined }>;
  cancel(): Promise<unknown>;
}

/** Opens a reply's body. Where `fetch` gives no web stream, it is one chunk. */
export function openBody(reply: Response): ChunkSource {
  const { body } = reply;
  // Asking a used one for its bytes gives the runtime's own words for that.
  if (body?.getReader && !body.locked) return body.getReader();
  let reads = 0;
  return {
    read: async () => (reads++ ? {} : { value: new Uint8Array(await reply.arrayBuffer()) }),
    cancel: async () => {},
  };
}

/** A chunk's own bookkeeping takes about 200 bytes, so a list of tiny ones is joined as it grows. */
const LEAST_MEAN_CHUNK = 512;

/**
 * The one reader of whole bodies. It stops when the body ends, breaks or passes `limit`, or the
 * deadline ends, and gives what has arrived. `failure` holds what broke it.
 */
export async function readBody(
  source: ChunkSource,
  limit: number,
  deadline: { readonly aborted: boolean },
): Promise<[bytes: Bytes, failure?: { thrown: unknown } | undefined]> {
  let chunks: Uint8Array[] = [];
  let size = 0;
  let failure;
  try {
    for (let chunk; (chunk = (await source.read()).value);) {
      size += chunk.length;
      if (chunks.push(chunk) * LEAST_MEAN_CHUNK > size) chunks = [concat(chunks)];
      if (size > limit || deadline.aborted) {
        source.cancel().catch(() => {});
        break;
      }
    }
  } catch (thrown) {
    failure = { thrown };
  }
  return [concat(chunks), failure];
}
