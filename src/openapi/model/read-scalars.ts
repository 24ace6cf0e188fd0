import type { Warn } from "../input-error.ts";
import { asText, type Node } from "../json.ts";
import { readPatterns } from "./read-pattern.ts";
import { NULL, unionOf, type Bounds, type Doc, type Literal, type Shape } from "./shape.ts";

const finite = (value: unknown): number | undefined =>
  Number.isFinite(value) ? (value as number) : undefined;

export const lengthBounds = (min: unknown, max: unknown): Bounds => ({
  min: finite(min) || undefined,
  max: finite(max),
});

export function readDoc(node: Node): Doc | undefined {
  const text = [
    ...new Set(
      [node["summary"], node["description"] ?? node["title"]].flatMap(
        (each) => asText(each)?.trim() || [],
      ),
    ),
  ];
  const doc = { text, isDeprecated: node["deprecated"] === true, defaultValue: node["default"] };
  return text.length || doc.isDeprecated || doc.defaultValue !== undefined ? doc : undefined;
}

export const isFile = ({ type, format, contentEncoding, contentMediaType }: Node): boolean =>
  type === "file" ||
  format === "binary" ||
  contentEncoding === "binary" ||
  (!contentEncoding &&
    /^(image|audio|video)\/|octet-stream|pdf|zip/.test(asText(contentMediaType) ?? ""));

export function readString(node: Node, at: string, warn: Warn): Shape {
  if (isFile(node)) return { kind: "file" };
  const [pattern, ...otherPatterns] = readPatterns(node["pattern"], at, warn);
  return {
    kind: "string",
    bounds: lengthBounds(node["minLength"], node["maxLength"]),
    pattern,
    otherPatterns,
    mayBeFile: !!node["contentMediaType"] && !node["contentEncoding"],
    isDateTime: node["format"] === "date-time",
  };
}

/** An exclusive bound is a flag on the other in OpenAPI 3.0, and a number of its own in 3.1. */
export function readNumber(
  { minimum, maximum, exclusiveMinimum, exclusiveMaximum, type, format }: Node,
  isInteger: boolean,
): Shape {
  const bounds = {
    min: exclusiveMinimum === true ? undefined : finite(minimum),
    max: exclusiveMaximum === true ? undefined : finite(maximum),
    above: finite(exclusiveMinimum === true ? minimum : exclusiveMinimum),
    below: finite(exclusiveMaximum === true ? maximum : exclusiveMaximum),
  };
  const isInt64 = format === "int64" || format === "uint64" || type === "long";
  return { kind: "number", bounds, isInteger, isInt64 };
}

/**
 * Gives `undefined` where there is no list of values, or one that types cannot hold.
 *
 * An `x-ms-enum` with `modelAsString` allows any string.
 */
export function readLiterals(
  node: Node,
  types: readonly string[],
  at: string,
  warn: Warn,
): Shape | undefined {
  const listed = "const" in node ? [node["const"]] : node["enum"];
  if (!Array.isArray(listed) || !listed.length) return undefined;
  // An enum beside `type: array` is meant for the items.
  if (
    listed.some(
      (value) =>
        (value && typeof value === "object") ||
        (typeof value === "number" && !Number.isFinite(value)),
    ) ||
    types.includes("array")
  ) {
    warn(at, "its list of allowed values is not one of scalars, and is not checked");
    return undefined;
  }
  // YAML reads an unquoted 1 or true as no string, and authors quote numbers. The type knows better.
  const [only] = types.length === 1 ? types : [];
  const retype = (value: Literal): Literal =>
    only === "string"
      ? `${value}`
      : (only === "integer" || only === "number") && value !== "" && Number.isFinite(+value)
        ? +value
        : only === "boolean" && /^(true|false)$/.test(`${value}`)
          ? `${value}` === "true"
          : value;
  const values = [
    ...new Set((listed as (Literal | null)[]).filter((value) => value !== null).map(retype)),
  ];
  return unionOf([
    ...(values.length ? [{ kind: "literals" as const, values }] : []),
    ...(listed.includes(null) ? [NULL] : []),
  ]);
}
