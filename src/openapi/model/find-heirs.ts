import { asList, asNode, asText, isNode, type Node } from "../json.ts";

/** The discriminator of a parent that lists no variants, and leaves it to them to inherit from it. */
export function parentDiscriminator(schema: unknown): Node | undefined {
  const { discriminator, oneOf, anyOf } = asNode(schema);
  if (oneOf || anyOf) return undefined;
  // Swagger 2.0 gives only the field's name.
  if (typeof discriminator === "string") return { propertyName: discriminator };
  return isNode(discriminator) && asText(discriminator["propertyName"]) ? discriminator : undefined;
}

/** Whether a schema takes `parent` in by `allOf`, however far up. `peek` follows a `$ref`. */
export function inherits(
  schema: unknown,
  parent: unknown,
  peek: (ref: string) => unknown,
): boolean {
  const ancestors = new Set(asList(asNode(schema)["allOf"]));
  for (const ancestor of ancestors) {
    const { $ref, allOf } = asNode(ancestor);
    if (typeof $ref === "string") ancestors.add(peek($ref));
    for (const member of asList(allOf)) ancestors.add(member);
  }
  return ancestors.has(parent);
}

/** The tag that an heir gives itself, as Swagger 2.0 has no `mapping`. */
export const declaredTag = (heir: unknown): string | undefined =>
  asText(asNode(heir)["x-ms-discriminator-value"] ?? asNode(heir)["x-discriminator-value"]);
