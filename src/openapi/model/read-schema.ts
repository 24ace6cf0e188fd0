import type { Warn } from "../input-error.ts";
import { asList, asNode, asText, child, isNode, type Node } from "../json.ts";
import {
  isFile,
  lengthBounds,
  readDoc,
  readLiterals,
  readNumber,
  readString,
} from "./read-scalars.ts";
import {
  intersectionOf,
  NEVER,
  NULL,
  unionOf,
  UNKNOWN,
  type Direction,
  type Field,
  type Shape,
} from "./shape.ts";
import { warnOfLooseRules } from "./warn-of-loose-rules.ts";

/** What reading one schema needs of the rest of the document. */
export interface SchemaContext {
  warn: Warn;
  /** The named shape that a `$ref` stands for. */
  refer(ref: string, at: string): Shape;
  /** The schema that a `$ref` points to. */
  peek(ref: string, at: string): unknown;
  /** Notes a union that a discriminator is to narrow, once its members have been read. */
  discriminate(union: Shape, discriminator: Node, at: string): void;
}

const UNCHECKED = [
  "not",
  "if",
  "dependentSchemas",
  "dependentRequired",
  "dependencies",
  "contains",
  "$dynamicRef",
  "$recursiveRef",
  "unevaluatedItems",
];

/** The keywords that limit a value only if it is of a certain type. */
const LIMITS = new Map(
  Object.entries({
    string: ["minLength", "maxLength", "pattern"],
    number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"],
    array: ["minItems", "maxItems"],
  }),
);
const ALL_LIMITS = [...LIMITS.values()].flat();

const TYPE_ALIASES = new Map(
  Object.entries({
    int: "integer",
    long: "integer",
    float: "number",
    double: "number",
    bool: "boolean",
    file: "string",
  }),
);

function typesOf(node: Node, inherited: readonly string[]): readonly string[] {
  const {
    type,
    properties,
    additionalProperties,
    patternProperties,
    required,
    items,
    prefixItems,
  } = node;
  // An unquoted null in YAML's list of types is no string.
  if (type !== undefined && type !== null)
    return [type].flat().map((each) => TYPE_ALIASES.get(`${each}`) ?? String(each).toLowerCase());
  if (properties || additionalProperties || patternProperties || asList(required).length)
    return ["object"];
  return items || prefixItems ? ["array"] : isFile(node) ? ["string"] : inherited;
}

/** A schema, and all that it takes in by `$ref` and `allOf`. */
function lineageOf(schema: unknown, at: string, context: SchemaContext): Node[] {
  const nodes = new Set([asNode(schema)]);
  for (const { $ref, allOf } of nodes) {
    if (typeof $ref === "string") nodes.add(asNode(context.peek($ref, at)));
    for (const member of asList(allOf)) nodes.add(asNode(member));
  }
  return [...nodes];
}

const saysNullable = (node: Node): boolean =>
  node["nullable"] === true || node["x-nullable"] === true;

/** Whether a schema has no type, values or members: it only adds to what stands beside it. */
const isRemark = (node: Node): boolean =>
  !typesOf(node, []).length &&
  !["$ref", "allOf", "anyOf", "oneOf", "enum", "const"].some((keyword) => keyword in node);

/** The type that the limits of `limited` are for, if it has none and `whole` takes just one in. */
function impliedTypes(limited: Node, whole: Node, at: string, context: SchemaContext): string[] {
  if (!ALL_LIMITS.some((keyword) => keyword in limited) || typesOf(limited, []).length) return [];
  const nodes = lineageOf(whole, at, context);
  // These can be null, a Blob, a Date or a bigint, which the plain type would refuse.
  const isWider = nodes.some(
    (node) =>
      (node !== whole && saysNullable(node)) ||
      isFile(node) ||
      node["format"] === "date-time" ||
      node["format"] === "int64",
  );
  const [type = "", ...others] = new Set(nodes.flatMap((node) => typesOf(node, [])));
  return !isWider && !others.length && LIMITS.has(type === "integer" ? "number" : type)
    ? [type]
    : [];
}

function warnOfUnchecked(node: Node, isTyped: boolean, at: string, warn: Warn): void {
  for (const keyword of UNCHECKED)
    if (keyword in node) warn(at, `"${keyword}" cannot be expressed, and is not checked`);
  if (isNode(node["unevaluatedProperties"]))
    warn(at, '"unevaluatedProperties" cannot be expressed, and is not checked');
  if (Array.isArray(node["enum"]) && !node["enum"].length)
    warn(at, "its list of allowed values is empty, and is not checked");
  if (!isTyped && node["items"] === false)
    warn(at, '"items" has no "type" beside it, and is not checked');
  for (const keyword of isTyped ? [] : ALL_LIMITS)
    if (keyword in node) warn(at, `"${keyword}" has no "type" beside it, and is not checked`);
}

/** The directions that do without a field of this schema. */
export function waivedBy(schema: unknown, at: string, context: SchemaContext): Direction[] {
  const nodes = lineageOf(schema, at, context);
  const waived: Direction[] = [];
  if (nodes.some((node) => node["readOnly"] === true || node["default"] !== undefined))
    waived.push("request");
  if (nodes.some((node) => node["writeOnly"] === true)) waived.push("response");
  return waived;
}

function readRest(
  { additionalProperties: additional, patternProperties }: Node,
  at: string,
  context: SchemaContext,
): Shape | undefined {
  const rest =
    isNode(additional) || additional === true
      ? [readSchema(additional, child(at, "additionalProperties"), context)]
      : [];
  const patterns = Object.entries(asNode(patternProperties));
  if (patterns.length && additional === undefined) {
    context.warn(at, "its patternProperties are not checked, and their values are unknown");
    return UNKNOWN;
  }
  for (const [pattern, schema] of patterns)
    rest.push(readSchema(schema, child(at, "patternProperties", pattern), context));
  return rest.length ? unionOf(rest) : undefined;
}

function readObject(node: Node, at: string, context: SchemaContext): Shape {
  const required = new Set(asList(node["required"]).map(String));
  const rest = readRest(node, at, context);
  const fields = Object.entries(asNode(node["properties"])).map(([name, schema]): Field => {
    const place = child(at, "properties", name);
    // Older drafts put `required: true` on the property, and documents still do.
    const isRequired = required.delete(name) || asNode(schema)["required"] === true;
    return {
      name,
      isRequired,
      shape: readSchema(schema, place, context),
      waived: waivedBy(schema, place, context),
      doc: readDoc(asNode(schema)),
    };
  });
  for (const name of required)
    fields.push({ name, isRequired: true, shape: rest ?? UNKNOWN, waived: [] });
  return { kind: "object", fields, rest };
}

function readArray(node: Node, at: string, context: SchemaContext): Shape {
  const [listKey, restKey] = Array.isArray(node["items"])
    ? ["items", "additionalItems"]
    : ["prefixItems", "items"];
  const items = asList(node[listKey]).map((item, index) =>
    readSchema(item, child(at, listKey, index), context),
  );
  const rest = readSchema(node[restKey], child(at, restKey), context);
  const bounds = lengthBounds(node["minItems"], node["maxItems"]);
  if (!items.length) return { kind: "array", items: rest, bounds };
  if (bounds.min! > items.length || (bounds.max !== undefined && bounds.max !== items.length))
    context.warn(at, "its length is checked only against its list of items");
  return {
    kind: "tuple",
    items,
    required: Math.min(bounds.min ?? 0, items.length),
    rest: bounds.max! <= items.length ? NEVER : rest,
  };
}

function readType(type: string, node: Node, at: string, context: SchemaContext): Shape {
  if (type === "string") return readString(node, at, context.warn);
  if (type === "number" || type === "integer") return readNumber(node, type === "integer");
  if (type === "boolean") return { kind: "boolean" };
  if (type === "array") return readArray(node, at, context);
  if (type === "object") return readObject(node, at, context);
  if (type !== "any") context.warn(at, `the type "${type}" is not one of JSON's, so it is unknown`);
  return UNKNOWN;
}

/** Whether a shape says no more than its type, which the members beside it say too. */
const isBare = (shape: Shape): boolean =>
  shape.kind === "object"
    ? !shape.fields.length && !shape.rest
    : shape.kind === "array"
      ? shape.items.kind === "unknown"
      : shape.kind === "union"
        ? shape.members.every(isBare)
        : shape.kind === "boolean" ||
          shape.kind === "number" ||
          (shape.kind === "string" && !shape.pattern);

const isBounded = (shape: Shape): boolean =>
  "bounds" in shape && Object.values(shape.bounds ?? {}).some((bound) => bound !== undefined);

/** Some generators write `{ nullable: true }` among the choices to mean null. */
const meansNull = (member: unknown): boolean =>
  isNode(member) &&
  member["nullable"] === true &&
  Object.keys(member).every((key) => key === "nullable" || key === "description");

/** The discriminator of a parent that all the variants share. */
function sharedDiscriminator(
  variants: readonly unknown[],
  at: string,
  context: SchemaContext,
): unknown {
  const inherited = variants.map(
    (variant) =>
      lineageOf(variant, at, context).find((each) => each["discriminator"] && each["properties"])?.[
        "discriminator"
      ],
  );
  return new Set(inherited).size === 1 ? inherited[0] : undefined;
}

function readCompositions(
  node: Node,
  types: readonly string[],
  at: string,
  context: SchemaContext,
): Shape[] {
  const ref = asText(node["$ref"]);
  const parts = ref === undefined ? [] : [context.refer(ref, at)];
  for (const [index, member] of asList(node["allOf"]).entries()) {
    const implied = impliedTypes(asNode(member), node, at, context);
    parts.push(readSchema(member, child(at, "allOf", index), context, implied));
  }
  for (const key of ["oneOf", "anyOf"]) {
    const members = asList(node[key]).map((member, index) =>
      meansNull(member) ? NULL : readSchema(member, child(at, key, index), context, types),
    );
    if (!members.length) continue;
    parts.push(unionOf(members));
    const discriminator =
      node["discriminator"] ?? sharedDiscriminator(asList(node[key]), at, context);
    if (isNode(discriminator)) context.discriminate(parts.at(-1)!, discriminator, at);
  }
  return parts.filter((part) => part.kind !== "unknown");
}

/** What a schema says by its own type and values, leaving null to the caller. */
function readOwn(
  node: Node,
  allTypes: readonly string[],
  at: string,
  context: SchemaContext,
): Shape {
  const types = allTypes.filter((type) => type !== "null");
  const readTypes = (names: readonly string[]): Shape[] =>
    names.map((type) => readType(type, node, at, context));
  const listed = readLiterals(node, types, at, context.warn);
  if (!listed) return allTypes.length ? unionOf(readTypes(types)) : UNKNOWN;
  const isOpen = asNode(node["x-ms-enum"])["modelAsString"] === true;
  return isOpen ? unionOf([listed, ...readTypes(types.length ? types : ["string"])]) : listed;
}

/**
 * Reads a schema of any version. One with no type of its own has the types that it `inherited`.
 *
 * A schema with no `type` is read as an object if it has `properties`, `required`,
 * `additionalProperties` or `patternProperties`. It is read as an array if it has `items` or
 * `prefixItems`.
 *
 * A field that `properties` does not name may fit any of `patternProperties` and
 * `additionalProperties`. A field that it does name is checked against that schema alone.
 */
export function readSchema(
  schema: unknown,
  at: string,
  context: SchemaContext,
  inherited: readonly string[] = [],
): Shape {
  if (schema === false) return NEVER;
  if (!isNode(schema)) {
    if (schema !== true && schema !== undefined && schema !== null)
      context.warn(at, "it is not a schema, so it is unknown");
    return UNKNOWN;
  }
  const allTypes = typesOf(
    schema,
    inherited.length ? inherited : impliedTypes(schema, schema, at, context),
  );
  warnOfUnchecked(schema, allTypes.length > 0, at, context.warn);
  warnOfLooseRules(schema, (inner) => lineageOf(inner, at, context), at, context.warn);
  const types = allTypes.filter((type) => type !== "null");
  const parts = readCompositions(schema, types, at, context);
  const own = readOwn(schema, allTypes, at, context);
  const shape = intersectionOf(
    parts.length && isBare(own) && !isBounded(own) ? parts : [...parts, own],
  );
  const isNullable =
    allTypes.includes("null") ||
    saysNullable(schema) ||
    asList(schema["allOf"]).some(
      (member) => isNode(member) && saysNullable(member) && isRemark(member),
    );
  if (!isNullable) return shape;
  // A union stays whole inside, so that its discriminator can still find it.
  return shape.kind === "union" && parts.includes(shape)
    ? { kind: "union", members: [shape, NULL] }
    : unionOf([shape, NULL]);
}
