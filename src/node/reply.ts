import { makeResponse } from "../pipeline/make-response.ts";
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

/** A real `Response`, for the caller's code. */
export const toResponse = (
  { status, statusText, headers }: WireReply,
  body: ReplyReader | null,
  url: URL,
  redirected: boolean,
): Response =>
  makeResponse(
    {
      status,
      statusText,
      headers: toHeaderPairs(headers),
      url: url.origin + url.pathname + url.search,
      redirected,
    },
    body,
  );
