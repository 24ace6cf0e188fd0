import { idKeysAmong } from "./ids.ts";

const MAX_DEPTH = 32;
/** An object with more fields than this, over all its samples, is keyed by data of some kind. */
const MAX_FIELDS = 256;

export interface Field {
  shape: Shape;
  isRequired: boolean;
}

export interface ObjectShape {
  /** `undefined` once there have been too many, after which every key counts as data. */
  fields: Map<string, Field> | undefined;
  /** The values under keys that are data. */
  rest: Shape;
}

/** Each type that a place has been seen to have. `{}` is a place of which nothing is known yet. */
export interface Shape {
  null?: true;
  boolean?: true;
  number?: true;
  string?: true;
  /** The shape of the items. */
  array?: Shape;
  object?: ObjectShape;
}

export const typesOf = (shape: Shape): (keyof Shape)[] =>
  (Object.keys(shape) as (keyof Shape)[]).sort();

function toObjectShape(fields: Map<string, Field>, rest: Shape, isRecord = false): ObjectShape {
  if (!isRecord && fields.size <= MAX_FIELDS) return { fields, rest };
  return {
    fields: undefined,
    rest: [...fields.values()].reduce((all, { shape }) => merge(all, shape), rest),
  };
}

function mergeObjects(a: ObjectShape, b: ObjectShape): ObjectShape {
  const fields = new Map<string, Field>();
  for (const name of new Set([...(a.fields?.keys() ?? []), ...(b.fields?.keys() ?? [])])) {
    const [inA, inB] = [a.fields?.get(name), b.fields?.get(name)];
    fields.set(name, {
      shape: merge(inA?.shape ?? {}, inB?.shape ?? {}),
      isRequired: !!(inA?.isRequired && inB?.isRequired),
    });
  }
  return toObjectShape(fields, merge(a.rest, b.rest), !a.fields || !b.fields);
}

/**
 * The least shape that admits both. Neither order nor repetition changes what comes of merging.
 *
 * A value that has only been `null` is `unknown` until a reply shows its type, and so are the items
 * of an array that has only been empty.
 */
export function merge(a: Shape, b: Shape): Shape {
  const merged = { ...a, ...b };
  if (a.array && b.array) merged.array = merge(a.array, b.array);
  if (a.object && b.object) merged.object = mergeObjects(a.object, b.object);
  return merged;
}

/** The shape of a JSON value. Throws a RangeError past MAX_DEPTH. */
export function shapeOf(value: unknown, depth = 0): Shape {
  if (depth > MAX_DEPTH) throw new RangeError("too deep");
  if (value === null || typeof value !== "object")
    return { [value === null ? "null" : typeof value]: true };
  const allOf = (values: unknown[]): Shape =>
    values.reduce((all: Shape, each) => merge(all, shapeOf(each, depth + 1)), {});
  if (Array.isArray(value)) return { array: allOf(value) };
  const fields = new Map<string, Field>();
  const data: unknown[] = [];
  const idKeys = idKeysAmong(Object.keys(value));
  for (const [key, inner] of Object.entries(value)) {
    if (idKeys.has(key)) data.push(inner);
    else fields.set(key, { shape: shapeOf(inner, depth + 1), isRequired: true });
  }
  return { object: toObjectShape(fields, allOf(data)) };
}
