import {
  parseJsonText,
  readBlob,
  readJson,
  readText,
  type Parser,
} from "../client/parse/parsers.ts";
import { readAs } from "../client/parse/read-as.ts";
import { headerOf } from "../pipeline/parse/header-of.ts";
import { whenReady } from "../result/awaitable.ts";
import { ok } from "../result/result.ts";

const TEXT_TYPE = /^text\/|[/+](xml|(x-)?yaml)\s*(;|$)|javascript|jwt|urlencoded/i;
const JSON_TYPE = /[/+]json\s*(;|$)/i;
/** What servers put on a reply when nobody has told them its type. */
const DEFAULT_TYPE = /^text\/(plain|html)|javascript/i;

/** Chooses by the content type, unless the call has chosen or there is no type to go by. */
const byType =
  (choose: (type: string) => Parser): Parser =>
  (reply, call) => {
    const type = headerOf(reply.headers, "content-type");
    const isEmpty = reply.status === 204 || reply.status === 205;
    return (call.options.as || !type || isEmpty ? readAs : choose(type))(reply, call);
  };

/** Reads text, and gives it as JSON if it is `likely` to be that and does parse. */
const readJsonIf =
  (likely: RegExp): Parser =>
  (reply, call) =>
    whenReady(readText(reply, call), (read) => {
      if (!read.ok || !likely.test(read.value.value as string)) return read;
      return whenReady(parseJsonText(read.value.value as string, reply, call), (json) =>
        json.ok
          ? ok({ ...read.value, value: json.value })
          : json.error.name === "ParseError"
            ? read
            : json,
      );
    });

function parserOf(type: string): Parser {
  if (JSON_TYPE.test(type)) return readJson;
  // Some such types are one JSON value, and some are many.
  if (/json/i.test(type)) return readJsonIf(/\S/);
  return TEXT_TYPE.test(type) ? readText : readBlob;
}

/** The parsers for replies of which a document says too little, by the value of `as`. */
export const LOOSE_PARSERS: Record<"detect" | "jsonOrDetect" | "string", Parser> = {
  detect: /* @__PURE__ */ byType(parserOf),
  jsonOrDetect: /* @__PURE__ */ byType((type) =>
    DEFAULT_TYPE.test(type) ? readJsonIf(/\S/) : parserOf(type),
  ),
  // Bare text such as `123` is a string too. An object that is labelled JSON is not, and must fail.
  string: /* @__PURE__ */ byType((type) =>
    readJsonIf(JSON_TYPE.test(type) ? /\S/ : /^\s*("|null\s*$)/),
  ),
};

export const isLoose = (as: string | undefined): as is keyof typeof LOOSE_PARSERS =>
  Object.hasOwn(LOOSE_PARSERS, `${as}`);
