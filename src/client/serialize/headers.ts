import { takesUnicodeHeaders } from "../../hosts/workerd.ts";
import { isObject, tagOf } from "../../pipeline/serialize/body-kinds.ts";
import {
  entriesOf,
  toHeaderMap,
  toHeaderRecord,
  type Fields,
  type HeaderRecord,
  type HeadersInput,
} from "../../pipeline/serialize/header-record.ts";
import { isIterable } from "./encode-query.ts";
import { fromCollection, isNoText, isOpaque } from "./plain-value.ts";

// A record cannot hold the one name that is left out.
const TOKEN = /^(?!__proto__$)[\w!#$%&'*+.^`|~-]+$/i;
const OUTER_WHITESPACE = /^[\t\n\r ]+|[\t\n\r ]+$/g;
// oxlint-disable-next-line no-control-regex -- a header can hold neither NUL nor a line break
const BREAKS_A_HEADER = /[\0\n\r]/;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

/** The names and values of headers in any form that `fetch` takes. */
export function headerFields(input: HeadersInput | undefined): Fields {
  if (!input) return [];
  if (isIterable(input)) return input as Fields;
  // No header can have this name, so a promise of headers is refused when they are checked.
  return isOpaque(input) ? [[`(${tagOf(input)})`, ""]] : entriesOf(input);
}

/** Trims and checks a value by the Fetch standard's rules. What it throws never quotes the value. */
export function headerText(value: unknown, name: string): string {
  let text = `${isObject(value) ? fromCollection(value, name) : value}`;
  if (isNoText(value, text)) throw new TypeError(`invalid header ${name}; pass a string`);
  if (text !== text.trim()) text = text.replace(OUTER_WHITESPACE, "");
  const isSendable =
    !BREAKS_A_HEADER.test(text) && (!BEYOND_LATIN_1.test(text) || takesUnicodeHeaders());
  if (!TOKEN.test(name) || !isSendable) throw new TypeError(`invalid header ${name}`);
  return text;
}

/** Throws for a header that cannot be sent. */
export const checkHeaders = (input: HeadersInput | undefined): HeaderRecord =>
  toHeaderRecord(headerFields(input), headerText);

/** Headers by lower-case name, not yet checked. */
export const headerMap = (input: HeadersInput | undefined): Map<string, unknown> =>
  toHeaderMap(headerFields(input));

/** Appending is several times as fast as the constructor's reading of a record. */
export function toHeaders(record: HeaderRecord): Headers {
  const headers = new Headers();
  for (const name of Object.keys(record)) headers.append(name, record[name]!);
  return headers;
}
