import { isBlob, isObject, tagOf } from "../../pipeline/serialize/body-kinds.ts";

/** Faster than asking for the prototype. An iterator may name `Object` too, but has a tag. */
export const isPlainRecord = (value: unknown): boolean =>
  isObject(value) && value.constructor === Object && !(Symbol.toStringTag in value);

/** Ends the encoding, which `serialize` reports as a RequestError. It never quotes the value. */
export function refuseValue(name: string, value: unknown, advice = "convert it"): never {
  throw new TypeError(
    `cannot send the ${tagOf(value)} in ${name}; ${isBlob(value) ? "use form" : advice}`,
  );
}

const hasOwnText = (value: object): boolean =>
  typeof value.toString === "function" && !/^(\[object Object])?$/.test(`${value}`);

/** Whether its fields do not tell what it holds, as with a file, a promise or a RegExp. */
export const isOpaque = (value: object): boolean =>
  !isPlainRecord(value) && (isBlob(value) || (!Object.keys(value).length && hasOwnText(value)));

/** A Set as an array, and a Map as a record. */
export function fromCollection(value: object, name: string): object {
  if (tagOf(value) === "Set") return [...(value as Set<unknown>)];
  if (tagOf(value) !== "Map") return value;
  const map = value as Map<string, unknown>;
  const record = Object.fromEntries(map);
  const losesKeys = Object.keys(record).length < map.size || [...map.keys()].some(isObject);
  return losesKeys ? refuseValue(name, value, "use string keys") : record;
}

/** What a value stands for: what its `toJSON` gives, or a collection's items. One level deep. */
export function toPlainValue(value: unknown, name: string): unknown {
  if (!isObject(value)) return value;
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON !== "function") {
    if (isPlainRecord(value) || Array.isArray(value)) return value;
    return tagOf(value) === "String" ? `${value}` : fromCollection(value, name);
  }
  const json: unknown = toJSON.call(value);
  if (json === null && Number.isNaN(value.valueOf()))
    refuseValue(name, value, "Invalid time value");
  if (!isObject(json)) return json;
  // The JSON of a Buffer or a big number shows its insides, and its text is its value.
  return !Array.isArray(json) && hasOwnText(value) ? `${value}` : fromCollection(json, name);
}

/** Whether `text` only names the kind of the value that it was made from. */
export const isNoText = (value: unknown, text: string): boolean =>
  typeof value === "function" || (isObject(value) && text.includes("[object "));

/** A value as it stands in a URL or a form. A list is joined by commas. */
export function toText(value: unknown, name: string): string {
  if (typeof value === "string" || typeof value === "number") return `${value}`;
  const plain = toPlainValue(value, name);
  if (Array.isArray(plain)) return plain.map((item) => toText(item, name)).join();
  const text = String(plain ?? "");
  return typeof plain === "symbol" || isNoText(plain, text) ? refuseValue(name, value) : text;
}
