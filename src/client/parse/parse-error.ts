import type { CallInfo } from "../../errors/call-error.ts";
import { ParseError } from "../../errors/errors.ts";
import { headerOf } from "../../pipeline/parse/header-of.ts";

type Head = Pick<Response, "status" | "headers">;

const ALWAYS_DECODED = /^(gzip|deflate|br|identity)$/i;
// Runtimes quote the text around a fault, and a body may hold secrets. V8 shows ten characters before it.
const QUOTE = /,? ?(\.{3})?"(.*)".*/s;
const QUOTED_BEFORE = 10;

/** What the headers say of a body that could not be read. */
function blameHeaders({ headers }: Head, expectsJson: boolean): string | undefined {
  const coding = headerOf(headers, "content-encoding");
  if (coding && !ALWAYS_DECODED.test(coding))
    return `its content encoding, ${coding}, was not decoded`;
  const type = headerOf(headers, "content-type")?.split(";")[0];
  return expectsJson && type && !/json|event-stream/i.test(type)
    ? `it is ${type}, not JSON`
    : undefined;
}

/** Why and where the runtime's parser stopped, without the text itself. */
function describeSyntax({ message }: SyntaxError, text: string): string {
  const [quote = "", isCut, quoted = ""] = QUOTE.exec(message) ?? [];
  const why = message.replace(quote, "") || "Unexpected text";
  if (/position|column/.test(why)) return why;
  if (!quote) return `${why} at position ${text.length}`;
  const token = /'(.+)'/s.exec(why)?.[1] ?? "";
  const offset = isCut ? QUOTED_BEFORE : quoted.indexOf(token);
  return `${why} near position ${text.indexOf(quoted) + offset}`;
}

/** For text that is not JSON. The error of a parser that `isOwn` to the caller stays as it is. */
export function notJson(
  text: string,
  thrown: SyntaxError,
  isOwn: boolean,
  head: Head,
  call: CallInfo,
): ParseError {
  const syntax = describeSyntax(thrown, text);
  const blame = blameHeaders(head, true);
  const cause = isOwn ? thrown : new SyntaxError(syntax);
  return new ParseError(
    text,
    cause,
    call,
    head.status,
    "JSON",
    blame ? `${blame} (${syntax})` : syntax,
  );
}

/** For bytes that do not fit `encoding`. `text` has U+FFFD in their place. */
export function notDecodable(
  text: string,
  encoding: string,
  expectsJson: boolean,
  head: Head,
  call: CallInfo,
): ParseError {
  const why =
    blameHeaders(head, expectsJson) ??
    `a byte near position ${Math.max(0, text.indexOf("\ufffd"))} does not fit`;
  return new ParseError(text, undefined, call, head.status, encoding, why);
}
