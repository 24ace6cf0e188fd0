import { isNullableReference } from "./find-nulls.ts";
import type { ApiModel } from "./read-api.ts";
import { fieldsOf, NULL, partsOf, type Shape } from "./shape.ts";
import { shapesOf } from "./walk-model.ts";

/** Makes a shape a union in its place, as others hold it. */
const addChoice = (shape: Shape, choice: Shape): Shape =>
  Object.assign(shape, { kind: "union", members: [{ ...shape }, choice] });

/** The strings of a form's fields, or of their lists, that a file may stand for. */
const mediaStringsOf = (form: Shape): Shape[] =>
  partsOf(form, ["union"])
    .flatMap(fieldsOf)
    .flatMap((field) => partsOf(field.shape, ["union", "array"]))
    .filter((part) => part.kind === "string" && part.mayBeFile);

/**
 * Puts into the types what validators accept in any case: null for a nullable reference, a bigint
 * for a request's integer, and a file for a string with a media type. A program that reads the
 * narrower types would no longer compile, so this is done only on request.
 */
export function widenTypes(model: ApiModel): void {
  for (const shape of shapesOf(model)) {
    if (shape.kind === "number" && shape.isInteger) shape.isInt64 = true;
    else if (isNullableReference(shape)) addChoice(shape, NULL);
  }
  const strings = model.endpoints.flatMap(({ bodyAs, input: { body } }) =>
    bodyAs === "multipart" && body && "shape" in body ? mediaStringsOf(body.shape) : [],
  );
  for (const shape of new Set(strings)) addChoice(shape, { kind: "file" });
}
