import type { Reply, ReplyReader } from "../pipeline/transport.ts";
import type { WireReply } from "./dispatch.ts";
import { LazyHeaders, toHeaderPairs } from "./lazy-headers.ts";

class LeanBody {
  locked = false;
  readonly #reader: ReplyReader;

  constructor(reader: ReplyReader) {
    this.#reader = reader;
  }
  getReader(): ReplyReader {
    this.locked = true;
    return this.#reader;
  }
  cancel(): Promise<unknown> {
    return this.#reader.cancel();
  }
}

const noBytes = async (): Promise<ArrayBuffer> => new ArrayBuffer(0);

/** All that the pipeline reads, without the web stream that makes a `Response` slow. */
export const toLeanReply = (
  { status, statusText, headers }: WireReply,
  body: ReplyReader | null,
): Reply => ({
  ok: status < 300,
  status,
  statusText,
  headers: new LazyHeaders(headers),
  body: body && new LeanBody(body),
  arrayBuffer: noBytes,
});

/** Sets what the constructor does not take, or refuses, on a response and on its clones. */
function withFields(response: Response, fields: object): Response {
  const clone = (): Response => withFields(Response.prototype.clone.call(response), fields);
  for (const [name, value] of Object.entries({ ...fields, clone })) {
    Object.defineProperty(response, name, { value });
  }
  return response;
}

const toStream = (body: ReplyReader): ReadableStream<Uint8Array> =>
  new ReadableStream(
    {
      async pull(controller) {
        const { value } = await body.read();
        if (value) controller.enqueue(value);
        else controller.close();
      },
      cancel: async () => void (await body.cancel()),
    },
    { highWaterMark: 0 },
  );

/** A real `Response`, for the caller's code. */
export function toResponse(
  { status, statusText, headers }: WireReply,
  body: ReplyReader | null,
  url: URL,
  redirected: boolean,
): Response {
  const init = { status: Math.min(status, 599), headers: toHeaderPairs(headers) };
  const response = new Response(body && toStream(body), init);
  return withFields(response, {
    status,
    statusText,
    redirected,
    url: url.origin + url.pathname + url.search,
  });
}
