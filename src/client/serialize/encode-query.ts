import { isObject } from "../../pipeline/serialize/body-kinds.ts";
import { isOpaque, isPlainRecord, refuseValue, toPlainValue, toText } from "./plain-value.ts";

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === "string" || (typeof value === "object" && !!value && Symbol.iterator in value);

/** The fields of an option that is given as a record. */
export function toRecord(value: unknown, option: string): object {
  if (isObject(value) && isPlainRecord(value) && !("toJSON" in value)) return value;
  const plain = toPlainValue(value, option);
  // A query key is made of the fields, so one that has only a `toJSON` would equal any other.
  const isReadable =
    isObject(plain) && !isOpaque(plain) && (plain === value || Object.keys(Object(value)).length);
  return isReadable ? plain : refuseValue(option, value, "pass a record");
}

/** The names and values of a record, a Map, a list of pairs or a query string. */
export function fieldsOf(input: object | string, option: string): [string, unknown][] {
  if (typeof input === "string") {
    const pairs = [...new URLSearchParams(input)];
    // React Native's URLSearchParams reads nothing from a string.
    return pairs[0] || !/[^?&]/.test(input) ? pairs : refuseValue(option, input, "pass a record");
  }
  if (!isIterable(input)) return Object.entries(toRecord(input, option));
  return Array.from(input, (pair) =>
    Array.isArray(pair) && pair.length === 2
      ? [toText(pair[0], option), pair[1]]
      : refuseValue(option, input, "pass a record"),
  );
}

/** Arrays repeat their key, objects nest as `a[b]=c`, and `undefined` is dropped. */
export function queryPairs(
  query: object | string,
  option = "query",
): [name: string, value: string][] {
  const pairs: [string, string][] = [];
  const add = (key: string, value: unknown): void => {
    if (isObject(value)) {
      if (isOpaque(value)) refuseValue(key, value);
      addFields(key, value);
    } else if (value !== undefined) pairs.push([key, toText(value, key)]);
  };
  const addFields = (key: string, record: object): void => {
    for (const name of Object.keys(record)) {
      const nested = key ? `${key}[${name}]` : name;
      const item = toPlainValue((record as Record<string, unknown>)[name], nested);
      // Objects in a list keep their index, or their fields would run together.
      add(Array.isArray(record) && !isObject(item) ? key : nested, item);
    }
  };
  if (isIterable(query)) {
    for (const [name, value] of fieldsOf(query, option)) add(name, toPlainValue(value, name));
  } else addFields("", toRecord(query, option));
  return pairs;
}

const NEEDS_ESCAPE = /[^\w*.-]/;
/** What `encodeURIComponent` writes otherwise than a form does, or may throw for. */
const FORM_ONLY = /[ !'()~\ud800-\udfff]/;

/** Escapes as a URLSearchParams does, which is slow to make. React Native's takes only a record. */
function escape(text: string): string {
  if (!NEEDS_ESCAPE.test(text)) return text;
  return FORM_ONLY.test(text)
    ? `${new URLSearchParams({ "": text })}`.slice(1)
    : encodeURIComponent(text);
}

/** The text after the `?`. */
export function encodeQuery(query: object | string, option?: string): string {
  let text = "";
  for (const [name, value] of queryPairs(query, option)) {
    text += `${text && "&"}${escape(name)}=${escape(value)}`;
  }
  return text;
}
