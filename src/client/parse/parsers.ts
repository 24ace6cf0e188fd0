import { CallbackError } from "../../errors/errors.ts";
import { decodeJsonText, decodeText } from "../../pipeline/parse/decode-text.ts";
import { headerOf } from "../../pipeline/parse/header-of.ts";
import { parsed, parseWith, type ParsedReply } from "../../pipeline/parse/parse.ts";
import type { Bytes } from "../../pipeline/parse/read-body.ts";
import type { StageResult } from "../../pipeline/stage-result.ts";
import { settle, whenReady, type Awaitable } from "../../result/awaitable.ts";
import { err, ok } from "../../result/result.ts";
import type { RootCall, RootStage } from "../options.ts";
import { explainNetworkError } from "../send/explain-failure.ts";
import { openReply } from "../send/reply.ts";
import type { ReadReply } from "../send/with-reply.ts";
import { notDecodable, notJson } from "./parse-error.ts";

/** Reads a successful reply in one format. */
export type Parser = RootStage<Response, ReadReply>;

/** Parses text with the caller's `parseJson`, or the runtime's. */
export const parseJsonText = (
  text: string,
  reply: Response,
  call: RootCall,
): Awaitable<StageResult> =>
  settle<unknown, StageResult>(
    () => (call.options.parseJson ?? JSON.parse)(text),
    ok,
    // Anything but a SyntaxError is a fault in the caller's parser, and not in the body.
    (thrown) =>
      err(
        thrown instanceof SyntaxError
          ? notJson(text, thrown, !!call.options.parseJson, reply, call)
          : new CallbackError(thrown, call),
      ),
  );

type BytesParser = (
  bytes: Bytes,
  reply: Response,
  call: RootCall,
) => Awaitable<StageResult<ParsedReply>>;

const parseWhole = (parse: BytesParser): Parser => parseWith(parse, openReply, explainNetworkError);

/** Parses JSON, whatever the content type says, and says why it is none. An empty body is `null`. */
export const parseJsonBytes: BytesParser = (bytes, reply, call) => {
  const [text, misfit] = decodeJsonText(bytes, reply.headers);
  if (misfit) return err(notDecodable(text, misfit, true, reply, call));
  return whenReady(text ? parseJsonText(text, reply, call) : ok(null), (result) =>
    result.ok ? parsed(result.value, reply, call) : result,
  );
};

export const readJson: Parser = /* @__PURE__ */ parseWhole(parseJsonBytes);

export const readText: Parser = /* @__PURE__ */ parseWhole((bytes, reply, call) => {
  const [text, misfit] = decodeText(bytes, reply.headers);
  return misfit ? err(notDecodable(text, misfit, false, reply, call)) : parsed(text, reply, call);
});

export const readBlob: Parser = /* @__PURE__ */ parseWhole((bytes, reply, call) =>
  parsed(new Blob([bytes], { type: headerOf(reply.headers, "content-type") ?? "" }), reply, call),
);

/** The bytes can be a view of a buffer that holds other traffic, and are then copied. */
export const readBytes: Parser = /* @__PURE__ */ parseWhole((bytes, reply, call) => {
  const isWhole = bytes.length > 0 && bytes.length === bytes.buffer.byteLength;
  return parsed(isWhole ? new Uint8Array(bytes.buffer) : new Uint8Array(bytes), reply, call);
});
