import { fieldsOf, partsOf, type Literal, type Shape } from "./shape.ts";

/**
 * Whether a shape is a reference beside a schema that allows null, which is how zod-openapi writes
 * a nullable reference. To the letter the reference refuses null, but that is never what is meant.
 *
 * A nullable parameter does not take `null`, unless its schema is a `$ref`. Leave the parameter out
 * instead. `{ nullable: true }` as a member of `allOf` allows `null`. So does a nullable type
 * beside a `$ref` in `allOf`, but only in the validator: the type has no `null`.
 */
export function isNullableReference(shape: Shape): boolean {
  if (shape.kind !== "intersection") return false;
  const inline = shape.members.filter(({ kind }) => kind !== "named");
  return (
    inline.length > 0 &&
    inline.length < shape.members.length &&
    inline.every(
      (each) => each.kind === "union" && each.members.some(({ kind }) => kind === "null"),
    )
  );
}

/** The values of a variant's tag, where that is one of a list or null. */
export function nullableTagsOf(variant: Shape, name: string): Literal[] | undefined {
  for (const field of fieldsOf(variant).filter((each) => each.name === name)) {
    const parts = partsOf(field.shape, ["union"]);
    const values = parts.flatMap((part) => (part.kind === "literals" ? part.values : []));
    if (values.length && parts.every(({ kind }) => /^(named|union|literals|null)$/.test(kind)))
      return values;
  }
  return undefined;
}
