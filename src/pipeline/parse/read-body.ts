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

const NO_BYTES = /* @__PURE__ */ new Uint8Array();

/**
 * The one reader of whole bodies. It stops when the body ends, breaks or passes `limit`, or the
 * deadline ends, and gives what has arrived. `failure` holds what broke it.
 */
export async function readBody(
  source: ChunkSource,
  limit: number,
  deadline: { readonly aborted: boolean },
): Promise<[bytes: Bytes, failure?: { thrown: unknown } | undefined]> {
  // One growing buffer, since a list of tiny chunks takes many times the memory of their bytes.
  let buffer: Uint8Array = NO_BYTES;
  let size = 0;
  let failure;
  try {
    for (let chunk; (chunk = (await source.read()).value);) {
      const end = size + chunk.length;
      if (size && end > buffer.length) {
        const larger = new Uint8Array(end * 2);
        larger.set(buffer);
        buffer = larger;
      }
      if (size) buffer.set(chunk, size);
      else buffer = chunk;
      size = end;
      if (size > limit || deadline.aborted) {
        source.cancel().catch(() => {});
        break;
      }
    }
  } catch (thrown) {
    failure = { thrown };
  }
  return [(size < buffer.length ? buffer.subarray(0, size) : buffer) as Bytes, failure];
}
