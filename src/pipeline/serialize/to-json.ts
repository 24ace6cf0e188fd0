import { isObject } from "./body-kinds.ts";

/** Sees each value that goes into JSON, as the second argument of `JSON.stringify` does. */
export type Replacer = (this: unknown, key: string, value: unknown) => unknown;

// An empty `{}` may have been a Set. The names are in the JSON of a validator, or of a test DOM's file.
const SUSPECT = /\{\}|"(~standard|_?def|lastModified)":/;

/** A JSON Schema that Zod has made is data, though it has a hidden `~standard`. */
const isValidator = (value: unknown): boolean =>
  "~standard" in Object(value) &&
  (Object(value).constructor !== Object || Object.keys(Object(value)).includes("~standard"));

function refuseValidator(): never {
  throw new TypeError("the body holds a validator; options such as schema go after the body");
}

/** Throws for options that were given in the place of a body. */
export function refuseOptions(body: unknown): void {
  const schema = isObject(body) && "schema" in body && body.schema;
  if (!schema) return;
  if (isValidator(schema) || typeof (Object(schema).parse ?? schema) === "function")
    refuseValidator();
}

/** JSON, where `replacer` has a say in whatever would become an empty `{}`, as a Set does. */
export function toJson(value: unknown, replacer: Replacer): string | undefined {
  const text: string | undefined = JSON.stringify(value);
  // A replacer is several times as slow, so only a text that may have lost something gets one.
  if (!text || !SUSPECT.test(text)) return text;
  return JSON.stringify(value, function (this: unknown, key: string, field: unknown) {
    return isValidator(field) ? refuseValidator() : replacer.call(this, key, field);
  });
}
