import type { Warn } from "../input-error.ts";
import {
  intersectionOf,
  NEVER,
  partsOf,
  unionOf,
  UNKNOWN,
  type Definition,
  type Shape,
} from "./shape.ts";

const leadsTo = (shape: Shape, definition: Definition): boolean =>
  partsOf(shape).some((part) => part.kind === "named" && part.definition === definition);

/** What `parent` says of all its values, without the list of its variants that `heir` is among. */
const withoutVariants = (parent: Shape, heir: Definition): Shape =>
  intersectionOf(
    partsOf(parent, ["intersection"]).filter(
      (part) => part.kind !== "intersection" && part.kind !== "named" && !leadsTo(part, heir),
    ),
  );

/**
 * Removes each reference by which a definition is, and not just holds, itself. No type can be
 * written so, and a validator would never return. The usual case is a parent that lists its
 * variants in `oneOf`, while each of them inherits from it by `allOf`.
 */
export function breakCycles(definitions: readonly Definition[], warn: Warn): void {
  const inherit = (shape: Shape, heir: Definition): Shape => {
    if (shape.kind === "union")
      return Object.assign(shape, {
        members: shape.members.map((member) => inherit(member, heir)),
      });
    if (shape.kind !== "intersection") return shape;
    return intersectionOf(
      shape.members.map((member) =>
        member.kind === "named" && leadsTo(member, heir) ? withoutVariants(member, heir) : member,
      ),
    );
  };
  const cut = (shape: Shape, owner: Definition, neutral: Shape): Shape => {
    if (shape.kind === "union")
      return unionOf(shape.members.map((member) => cut(member, owner, NEVER)));
    if (shape.kind === "intersection")
      return intersectionOf(shape.members.map((member) => cut(member, owner, UNKNOWN)));
    return leadsTo(shape, owner) ? neutral : shape;
  };
  const circular = (): Definition[] =>
    definitions.filter((definition) => leadsTo(definition.shape, definition));

  for (const heir of circular()) {
    // An `allOf` of the parent alone has been read as just the parent.
    const { shape } = heir;
    heir.shape = inherit(
      shape.kind === "named" ? { kind: "intersection", members: [shape] } : shape,
      heir,
    );
  }
  for (const definition of circular()) {
    if (!leadsTo(definition.shape, definition)) continue;
    warn(definition.at, "it is defined by itself, and that part is left out");
    const rest = cut(definition.shape, definition, UNKNOWN);
    definition.shape = rest.kind === "never" ? UNKNOWN : rest;
  }
}
