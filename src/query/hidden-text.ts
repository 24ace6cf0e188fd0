import { isObject } from "../pipeline/serialize/body-kinds.ts";
import { tryResult } from "../result/try-result.ts";

// A key must follow what is sent. It holds an object's fields or its JSON, but some parts of a
// request send the object's text, which may come from a `#private` field or a closure.

/** Whether a part of a request sends an object as its text. `json` is what its `toJSON` gave. */
export type TextRule = (value: object, json: unknown) => boolean;

const isRecord = (json: unknown): boolean => isObject(json) && !Array.isArray(json);

export const inHeaders: TextRule = () => true;

export const inParams: TextRule = (_value, json) => json === undefined || isRecord(json);

/** An object with no fields is refused, or is left to a serializer that may take its text. */
export const inBody: TextRule = (value, json) => json === undefined && !Object.keys(value).length;

export const inQuery: TextRule = (value, json) => isRecord(json) || inBody(value, json);

const textOf = (value: unknown): string | undefined =>
  tryResult(() => `${value}`).toValueOr(undefined);

/** An object's text, if it has one that its fields, or its JSON, are not enough to make again. */
export function hiddenText(value: object, json: unknown): string | undefined {
  const text = textOf(value);
  if (text === "[object Object]") return undefined;
  const shown = json === undefined ? value : json;
  if (!isObject(shown)) return text === textOf(shown) ? undefined : text;
  const fields = Object.entries(shown).filter(([, field]) => typeof field !== "function");
  const twin: unknown = Object.setPrototypeOf(
    Object.fromEntries(fields),
    Object.getPrototypeOf(value),
  );
  return text === textOf(twin) ? undefined : text;
}
