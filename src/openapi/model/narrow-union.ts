import { nullableTagsOf } from "./find-nulls.ts";
import {
  fieldsOf,
  intersectionOf,
  NULL,
  partsOf,
  tagsOf,
  unionOf,
  UNKNOWN,
  type Field,
  type Literal,
  type Shape,
} from "./shape.ts";

/** A discriminator, with its references followed. */
export interface Discriminator {
  /** The field that holds the tag. */
  name: string;
  mapping: { tag: string; shape: Shape | undefined }[];
  /** The variant for a tag that is absent or selects no other. */
  fallback: Shape | undefined;
  /** The tag of a variant that the mapping leaves out. */
  implicitTag(variant: Shape & { kind: "named" }): string;
}

const STRUCTURAL = new Set(["object", "named", "union", "intersection", "null", "unknown"]);

/** The choices inside a variant that is itself a union. Being nullable does not make it one. */
const choicesIn = (variant: Shape): Shape[] =>
  partsOf(variant).flatMap((part) => {
    const choices = part.kind === "union" ? part.members.filter(({ kind }) => kind !== "null") : [];
    return choices.length > 1 ? choices : [];
  });

/** What a variant is when it is not null. */
function withoutNull(variant: Shape): Shape {
  const last = partsOf(variant, []).at(-1)!;
  const rest = last.kind === "union" ? last.members.filter(({ kind }) => kind !== "null") : [];
  return rest.length === 1 ? rest[0]! : variant;
}

function allowsNull(shape: Shape): boolean {
  if (shape.kind === "named") return allowsNull(partsOf(shape, []).at(-1)!);
  if (shape.kind === "union") return shape.members.some(allowsNull);
  if (shape.kind === "intersection") return shape.members.every(allowsNull);
  return shape.kind === "null" || shape.kind === "unknown";
}

/** The values that a variant's tag may have, or `undefined` if the discriminator cannot tell. */
function selectTags(
  variant: Shape & { kind: "named" },
  ownTags: ReadonlyMap<Shape, Literal[] | undefined>,
  { name, mapping, fallback, implicitTag }: Discriminator,
): Literal[] | undefined {
  if (variant === fallback) return undefined;
  const choices = choicesIn(variant);
  const explicit = mapping.filter(({ shape }) => shape === variant).map(({ tag }) => tag);
  const hasInnerTags = choices.some(
    (choice) =>
      tagsOf(choice, name) ||
      mapping.some(({ shape }) => shape === choice) ||
      (!explicit.length && choice.kind === "named"),
  );
  if (hasInnerTags) return undefined;
  const tags = explicit.length ? explicit : [implicitTag(variant)];
  const own = ownTags.get(variant);
  if (!own) {
    const listed = nullableTagsOf(withoutNull(variant), name);
    return listed?.every((value) => !tags.includes(`${value}`)) ? listed : tags;
  }
  // Where the variant's own values disagree with the mapping, they are what servers send.
  if (!own.some((value) => tags.includes(`${value}`))) return own;
  const isClaimed = (value: Literal): boolean =>
    [...ownTags].some(([other, values]) => other !== variant && values?.includes(value));
  return own.filter((value) => tags.includes(`${value}`) || !isClaimed(value));
}

/** A variant with its field `name` narrowed to `values`, and required only where it was. */
function withTag(variant: Shape, name: string, values: Literal[] | undefined): Shape {
  const object = withoutNull(variant);
  const fields = fieldsOf(object).filter((field) => field.name === name);
  const isRequired = fields.some((field) => field.isRequired);
  // A default cannot pick the variant, so it excuses no tag that is required.
  const hasDefault = fields.some((field) => field.doc?.defaultValue !== undefined);
  const waived = hasDefault ? [] : fields.flatMap((field) => field.waived);
  const keepsInput = fields.length > 0 && !isRequired && !hasDefault && !waived.includes("request");
  const isNarrower = values?.length && values.length !== tagsOf(object, name)?.length;
  if (!isNarrower && !keepsInput && !(isRequired && hasDefault)) return variant;
  const allowed: Shape = values?.length ? { kind: "literals", values } : UNKNOWN;
  const mayBeNull =
    fields.length > 0 &&
    fields.every((field) => field.shape.kind !== "unknown" && allowsNull(field.shape));
  const shape = mayBeNull ? unionOf([allowed, NULL]) : allowed;
  const tag: Field = { name, isRequired, waived, keepsInput, shape };
  const tagged = intersectionOf([variant, { kind: "object", fields: [tag] }]);
  return allowsNull(variant) ? unionOf([tagged, NULL]) : tagged;
}

/** Whether a union has a member that is a union too, which is to be narrowed before it. */
export const isNested = (union: Shape): boolean =>
  union.kind === "union" && union.members.some((member) => choicesIn(member).length > 0);

/**
 * Adds to each variant the tag that selects it, where the variant does not say so itself.
 *
 * A discriminator narrows each variant to its tag, whether it is on the union or on the variants'
 * parent. The tag is required only where the variant requires it. A variant that is itself a union
 * keeps its members' tags, and the `defaultMapping` takes any tag.
 */
export function narrowUnion(members: readonly Shape[], discriminator: Discriminator): Shape[] {
  const { name } = discriminator;
  const ownTags = new Map(members.map((member) => [member, tagsOf(withoutNull(member), name)]));
  return members.map((member) => {
    const kinds = partsOf(member).map(({ kind }) => kind);
    return member.kind === "named" &&
      kinds.includes("object") &&
      kinds.every((kind) => STRUCTURAL.has(kind))
      ? withTag(member, name, selectTags(member, ownTags, discriminator))
      : member;
  });
}
