import type { ApiModel } from "./read-api.ts";
import {
  fieldsOf,
  NULL,
  partsOf,
  tagsOf,
  UNKNOWN,
  type Bounds,
  type Field,
  type Literal,
  type Shape,
} from "./shape.ts";
import { markRevived } from "./use-dates.ts";
import { shapesOf } from "./walk-model.ts";

const valuesOf = ({ shape }: Field): Literal[] | undefined =>
  partsOf(shape, ["intersection"]).find((part) => part.kind === "literals")?.values;

/** The fields whose values tell the members of a union apart. */
function findTags(union: Shape): Field[] {
  const byName = new Map<string, { field: Field; values: Literal[] }[]>();
  for (const member of partsOf(union, ["union"])) {
    if (member.kind === "named") continue;
    for (const field of fieldsOf(member)) {
      const values = valuesOf(field);
      // A parent may list every tag, and it is the variant's own list that tells.
      if (!values || values.length !== tagsOf(member, field.name)?.length) continue;
      if (!byName.has(field.name)) byName.set(field.name, []);
      byName.get(field.name)!.push({ field, values });
    }
  }
  return [...byName.values()]
    .filter((all) => all.some(({ values }) => !values.some((tag) => all[0]!.values.includes(tag))))
    .flatMap((all) => all.map(({ field }) => field));
}

const hasAny = (bounds: Bounds = {}): boolean =>
  Object.values(bounds).some((bound) => bound !== undefined);

const takesNull = (shape: Shape): boolean =>
  partsOf(shape, ["union"]).some(({ kind }) => kind === "null" || kind === "unknown");

function loosenField(field: Field, tags: ReadonlySet<Field>): Field {
  // An open tag would let any variant pass for another, and the compiler could not narrow by it.
  const shape: Shape = tags.has(field)
    ? { kind: "literals", values: valuesOf(field)! }
    : field.shape;
  const isOptional = !field.isRequired || field.waived.includes("response");
  if (isOptional && !takesNull(shape))
    return { ...field, shape: { kind: "union", members: [shape, NULL] } };
  return shape === field.shape ? field : { ...field, shape };
}

/** A shape's own rules, loosened, or `undefined` if they are the same. What is inside it is shared. */
function loosen(shape: Shape, tags: ReadonlySet<Field>): Shape | undefined {
  switch (shape.kind) {
    case "string":
      return shape.pattern || hasAny(shape.bounds)
        ? { ...shape, bounds: {}, pattern: undefined }
        : undefined;
    case "number":
      return hasAny(shape.bounds) ? { ...shape, bounds: {} } : undefined;
    case "array":
      return { ...shape, bounds: {}, isNullEmpty: true };
    case "tuple":
      return shape.rest.kind === "never" ? { ...shape, rest: UNKNOWN } : undefined;
    case "literals": {
      const has = (type: string): boolean => shape.values.some((value) => typeof value === type);
      const others: Shape[] = [];
      if (has("string")) others.push({ kind: "string" });
      if (has("number")) others.push({ kind: "number", bounds: {}, isInteger: false });
      return others.length ? { kind: "union", members: [{ ...shape }, ...others] } : undefined;
    }
    case "object": {
      const fields = shape.fields.map((field) => loosenField(field, tags));
      return fields.some((field, index) => field !== shape.fields[index])
        ? { ...shape, fields }
        : undefined;
    }
    default:
      return undefined;
  }
}

const tagsAmong = (shapes: Shape[]): Set<Field> =>
  new Set(shapes.filter(({ kind }) => kind === "union").flatMap(findTags));

/** Marks what `loosenReplies` would leave strict, so that a validator can tell if it would have helped. */
export function markTags(model: ApiModel): void {
  for (const field of tagsAmong([...shapesOf(model)])) field.isTag = true;
}

/**
 * In replies, opens enums, lets optional fields and lists be null, and drops bounds and patterns.
 *
 * A missing required field or a value of the wrong type is still a ValidationError. So is a variant
 * of a union that the document does not list. The tags that tell variants apart stay strict, so
 * that `pet.kind === "cat"` still narrows the type.
 */
export function loosenReplies(model: ApiModel): void {
  const shapes = [...shapesOf(model)];
  const tags = tagsAmong(shapes);
  for (const shape of shapes) {
    const loose = loosen(shape, tags);
    if (loose) shape.inReply = loose;
  }
  markRevived(model, ({ kind }) => kind === "array");
}
