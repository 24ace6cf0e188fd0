import { readyQuery, type QueryInput } from "./add-query.ts";
import { isObject, tagOf } from "./body-kinds.ts";
import { entriesOf, type Fields } from "./header-record.ts";
import type { Replacer } from "./to-json.ts";

// The values that `serialize` knows. It refuses the rest, so that nothing is dropped in silence.

/** It never quotes the value, which may be a secret. */
export function refuse(name: string): never {
  throw new TypeError(`surefetch/mini cannot send this ${name}`);
}

/** The fields of a record, or the pairs of a list, a Headers or a URLSearchParams. */
export function flatFields(input: object, option: string): Fields {
  if (Symbol.iterator in input) {
    const pairs = [...(input as Fields)];
    return pairs.every(Array.isArray) ? pairs : refuse(option);
  }
  // By name, since a record may come from another realm. A class may hide its fields.
  const { constructor = Object } = input;
  return constructor === Object || constructor.name === "Object"
    ? entriesOf(input)
    : refuse(option);
}

/** A primitive as text, or what stands for one in JSON, as a Date does. `null` is empty. */
export function flatText(value: unknown, name: string): string {
  const plain: unknown = (value as Partial<Date> | null)?.toJSON?.() ?? value ?? "";
  return isObject(plain) || typeof plain === "function" ? refuse(name) : `${plain}`;
}

/** The text after the `?`. An array repeats its name, and `undefined` is left out. */
export function flatQuery(query: QueryInput): string {
  if (typeof query === "string") return readyQuery(query);
  const search = new URLSearchParams();
  for (const [name, value] of flatFields(query, "query")) {
    for (const item of Array.isArray(value) ? value : [value]) {
      if (item !== undefined) search.append(name, flatText(item, name));
    }
  }
  return `${search}`;
}

/** Refuses an object that JSON would write as `{}` though it holds something, such as a Set. */
export const refuseLost: Replacer = (key, value) =>
  isObject(value) && !/^(Object|Array)$/.test(tagOf(value)) ? refuse(key || "body") : value;
