import type { ApiModel } from "./read-api.ts";
import { fieldsOf, partsOf, tagsOf, type Field, type Shape } from "./shape.ts";
import { shapesOf } from "./walk-model.ts";

const hasDefault = ({ doc, shape }: Field): boolean =>
  doc?.defaultValue !== undefined ||
  (shape.kind === "named" && shape.definition.doc?.defaultValue !== undefined);

/** Whether each variant limits this field to values that no other has. */
function tellsApart(variants: readonly Shape[], name: string): boolean {
  const lists = variants.map((variant) => tagsOf(variant, name));
  const tags = lists.flat();
  return lists.every(Boolean) && new Set(tags).size === tags.length;
}

/**
 * Makes a reply need a union's tag that has a default, as the server fills it in. While a tag may be
 * absent, the compiler cannot rule its variant out. The default still excuses it in a request.
 */
export function requireTags(model: ApiModel): void {
  for (const union of shapesOf(model)) {
    if (union.kind !== "union") continue;
    const variants = partsOf(union, ["union"]).filter(
      (part) => part.kind !== "named" && fieldsOf(part).length,
    );
    if (variants.length < 2) continue;
    const defaulted = variants.flatMap(fieldsOf).filter(hasDefault);
    for (const name of new Set(defaulted.map((field) => field.name))) {
      if (!tellsApart(variants, name)) continue;
      for (const field of defaulted) if (field.name === name) field.isRequired = true;
    }
  }
}
