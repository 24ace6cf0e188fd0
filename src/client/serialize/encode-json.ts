import { isBlob, isObject, isStream } from "../../pipeline/serialize/body-kinds.ts";
import { toJson, type Replacer } from "../../pipeline/serialize/to-json.ts";
import { fromCollection, isOpaque, isPlainRecord, refuseValue } from "./plain-value.ts";

/** Turns collections into what JSON has, and refuses what it would lose. */
export const plainReplacer = (name: string): Replacer =>
  function (this: unknown, key: string, field: unknown): unknown {
    if (!isObject(field) || isPlainRecord(field) || Array.isArray(field)) return field;
    const place = Array.isArray(this) ? `item ${key} of a list in ${name}` : key || name;
    const plain = fromCollection(field, place);
    const isLost =
      isBlob(plain) || isStream(plain) || (isOpaque(plain) && JSON.stringify(plain) === "{}");
    return isLost ? refuseValue(place, plain) : plain;
  };

/** JSON in which a Set is an array and a Map a record. Throws for what would be an empty `{}`. */
export const encodeJson = (value: unknown, name: string): string | undefined =>
  toJson(value, plainReplacer(name));
