import type { CallInfo } from "../../errors/call-error.ts";
import { ParseError, SizeError, type FetchError } from "../../errors/errors.ts";
import type { Awaitable } from "../../result/awaitable.ts";
import { err, ok, type Ok } from "../../result/result.ts";
import { toNetworkError } from "../send/network-error.ts";
import type { StageResult } from "../stage-result.ts";
import type { Call, Stage } from "../stage.ts";
import { decodeJsonText, decodeText } from "./decode-text.ts";
import { headerOf } from "./header-of.ts";
import { openBody, readBody, type Bytes, type ChunkSource } from "./read-body.ts";

/** A reply whose body has been read. */
export interface ParsedReply<Value = unknown> {
  readonly status: number;
  readonly headers: Headers;
  /** The URL that answered, after any redirects. */
  readonly url: string;
  readonly value: Value;
}

/** The options of `parseJson` and `parseText`. */
export interface ParseOptions {
  /**
   * The largest body to read, counted after decompression. It does not bound the value that is
   * parsed from it, which can take many times the memory. Default: 128 MiB.
   */
  maxBytes?: number | undefined;
}

const DEFAULT_MAX_BYTES = 2 ** 27;

export const maxBytesOf = ({ maxBytes }: ParseOptions): number => maxBytes ?? DEFAULT_MAX_BYTES;

/** What a parsing stage gives for a value. A Response that was made by hand has no URL. */
export const parsed = <Value>(
  value: Value,
  { status, headers, url }: Response,
  call: CallInfo,
): Ok<ParsedReply<Value>> => ok({ status, headers, url: url || call.url, value });

/** The length of a compressed body is not the one that counts, and a HEAD's reply has no body. */
const declaresMore = (reply: Response, limit: number): boolean =>
  Number(headerOf(reply.headers, "content-length")) > limit &&
  !headerOf(reply.headers, "content-encoding") &&
  !!reply.body;

/** Makes a stage that reads all of a body, within `maxBytes`, and hands the bytes to `parse`. */
export const parseWith =
  <Value, Options extends ParseOptions>(
    parse: (
      bytes: Bytes,
      reply: Response,
      call: Call<Options>,
    ) => Awaitable<StageResult<ParsedReply<Value>>>,
    open: (reply: Response, call: Call<Options>) => ChunkSource = openBody,
    explain: (thrown: unknown, call: CallInfo) => FetchError = toNetworkError,
  ): Stage<Response, ParsedReply<Value>, Options> =>
  async (reply, call) => {
    const limit = maxBytesOf(call.options);
    if (declaresMore(reply, limit)) {
      open(reply, call)
        .cancel()
        .catch(() => {});
      return err(new SizeError(limit, call));
    }
    const [bytes, failure] = await readBody(open(reply, call), limit, call.deadline);
    if (failure) return err(explain(failure.thrown, call));
    return bytes.length > limit ? err(new SizeError(limit, call)) : parse(bytes, reply, call);
  };

/** Parses the body as JSON, whatever its content type says. An empty body is `null`. */
export const parseJson: Stage<Response, ParsedReply, ParseOptions> = /* @__PURE__ */ parseWith(
  (bytes, reply, call) => {
    const [text, misfit] = decodeJsonText(bytes, reply.headers);
    try {
      if (!misfit) return parsed(text ? JSON.parse(text) : null, reply, call);
    } catch {
      // The runtime's SyntaxError quotes the body, which may hold secrets, so it is not kept.
    }
    return err(new ParseError(text, undefined, call, reply.status, misfit));
  },
);

/** Decodes the body by its byte-order mark or its charset, or else as UTF-8. */
export const parseText: Stage<
  Response,
  ParsedReply<string>,
  ParseOptions
> = /* @__PURE__ */ parseWith((bytes, reply, call) => {
  const [text, misfit] = decodeText(bytes, reply.headers);
  return misfit
    ? err(new ParseError(text, undefined, call, reply.status, misfit))
    : parsed(text, reply, call);
});

/** Gives the headers as the value, for a reply that has no body. */
export const parseHeaders: Stage<Response, ParsedReply<Headers>> = (reply, call) =>
  parsed(reply.headers, reply, call);
