import { fieldsOf, intersectionOf, tagsOf, type Direction, type Shape } from "./shape.ts";

/** One member of an `allOf` may require a field that another marks as read-only. */
export function shareWaivers(shape: Shape): void {
  if (shape.kind !== "intersection") return;
  const waiving = fieldsOf(shape).filter((field) => field.waived.length);
  for (const member of shape.members) {
    if (member.kind !== "object") continue;
    member.fields = member.fields.map((field) => ({
      ...field,
      waived: waiving.filter(({ name }) => name === field.name).flatMap(({ waived }) => waived),
    }));
  }
}

/** A variant of a discriminated union, with its field `name` narrowed to `tags` and required. */
export function withTag(variant: Shape, name: string, tags: readonly string[]): Shape {
  const own = tagsOf(variant, name);
  const agreed = own ? own.filter((value) => tags.includes(`${value}`)) : [...tags];
  // Where the variant's own values disagree with the mapping, they are what servers send.
  const values = agreed.length ? agreed : (own ?? []);
  const fields = fieldsOf(variant).filter((field) => field.name === name);
  const isRequired = fields.some((field) => field.isRequired);
  // A default cannot pick the variant, so it excuses no tag. Servers do omit one that is plainly optional.
  const hasDefault = fields.some((field) => field.doc?.defaultValue !== undefined);
  const waived: Direction[] =
    hasDefault || !fields.length
      ? []
      : [...fields.flatMap((field) => field.waived), ...(isRequired ? [] : ["response" as const])];
  if (!values.length || (values.length === own?.length && isRequired && !hasDefault))
    return variant;
  return intersectionOf([
    variant,
    {
      kind: "object",
      fields: [{ name, isRequired: true, waived, shape: { kind: "literals", values } }],
    },
  ]);
}
