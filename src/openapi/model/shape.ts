/** Which way a value travels. A schema can differ between the two. */
export type Direction = "request" | "response";

/** Where a value is used. Only a multipart request can carry a file. */
export type Use = Direction | "multipart";

export type Literal = string | number | boolean;

export interface Field {
  name: string;
  shape: Shape;
  isRequired: boolean;
  /** The directions that need no such field, whatever `isRequired` says. */
  waived: Direction[];
  /** Its holders have an `Input` type even if that is no different, as programs import the name. */
  keepsInput?: boolean;
  /** It tells the members of a union apart. */
  isTag?: boolean;
  doc?: Doc | undefined;
}

/** The words for a doc comment. */
export interface Doc {
  text: string[];
  isDeprecated?: boolean;
  defaultValue?: unknown;
}

/** A type with a name. `shape` is filled in later, so that definitions can refer to each other. */
export interface Definition {
  name: string;
  /** The words for a second name, where the first is only a number. */
  alias?: string | undefined;
  at: string;
  shape: Shape;
  doc?: Doc | undefined;
  /** Set on a part of an operation, which is written for that use alone. */
  use?: Use;
  /** Whether its values are revived: they can hold a Date, or a list that came as null. */
  holdsDates?: boolean;
}

/** Bounds on a number, or on the length of a string or a list. */
export interface Bounds {
  min?: number | undefined;
  max?: number | undefined;
  above?: number | undefined;
  below?: number | undefined;
}

/** What a schema says, with what a reply has in its place where replies are read leniently. */
export type Shape = StrictShape & { inReply?: Shape };

/** What a schema says, free of the many ways to say it. Types and validators are both made from it. */
type StrictShape =
  | { kind: "unknown" | "never" | "null" | "boolean" }
  /** A file in a multipart request, and a string anywhere else. */
  | { kind: "file" }
  | {
      kind: "string";
      bounds?: Bounds;
      pattern?: RegExp | undefined;
      /** The pattern as other dialects read it. A text may fit one of these instead. */
      otherPatterns?: RegExp[];
      /** It names a media type, so a file may stand for it. */
      mayBeFile?: boolean;
      isDateTime?: boolean;
      isDate?: boolean;
    }
  | { kind: "number"; bounds: Bounds; isInteger: boolean; isInt64?: boolean }
  | { kind: "literals"; values: Literal[] }
  | { kind: "array"; items: Shape; bounds: Bounds; isNullEmpty?: boolean }
  | { kind: "tuple"; items: Shape[]; required: number; rest: Shape }
  | { kind: "object"; fields: Field[]; rest?: Shape | undefined }
  | { kind: "union" | "intersection"; members: Shape[] }
  | { kind: "named"; definition: Definition };

export const UNKNOWN: Shape = { kind: "unknown" };
export const NEVER: Shape = { kind: "never" };
export const NULL: Shape = { kind: "null" };

function combine(
  kind: "union" | "intersection",
  shapes: Shape[],
  neutral: Shape,
  absorbing: Shape,
): Shape {
  const flat = shapes.flatMap((shape) => (shape.kind === kind ? shape.members : [shape]));
  const members = [...new Set(flat)].filter((shape) => shape.kind !== neutral.kind);
  if (members.some((shape) => shape.kind === absorbing.kind)) return absorbing;
  return members.length > 1 ? { kind, members } : (members[0] ?? neutral);
}

export function unionOf(shapes: Shape[]): Shape {
  const union = combine("union", shapes, NEVER, UNKNOWN);
  if (union.kind !== "union") return union;
  const values = [
    ...new Set(union.members.flatMap((shape) => (shape.kind === "literals" ? shape.values : []))),
  ];
  const others = union.members.filter((shape) => shape.kind !== "literals");
  return combine(
    "union",
    values.length ? [{ kind: "literals", values }, ...others] : others,
    NEVER,
    UNKNOWN,
  );
}

export const intersectionOf = (shapes: Shape[]): Shape =>
  combine("intersection", shapes, UNKNOWN, NEVER);

/** The shapes directly inside one. A name is not looked behind. */
function childrenOf(shape: Shape): Shape[] {
  switch (shape.kind) {
    case "array":
      return [shape.items];
    case "tuple":
      return [...shape.items, shape.rest];
    case "object":
      return [...shape.fields.map((field) => field.shape), ...(shape.rest ? [shape.rest] : [])];
    case "union":
    case "intersection":
      return shape.members;
    default:
      return [];
  }
}

/** Visits a shape and all that is inside it. */
export function walk(shape: Shape, visit: (shape: Shape) => void): void {
  visit(shape);
  for (const inner of childrenOf(shape)) walk(inner, visit);
}

/** A shape and all that describes the same value: what its names stand for, and `kinds`' members. */
export function partsOf(
  shape: Shape,
  kinds: readonly Shape["kind"][] = ["union", "intersection"],
): Shape[] {
  const parts = new Set([shape]);
  for (const part of parts) {
    if (part.kind === "named") parts.add(part.definition.shape);
    else if (kinds.includes(part.kind)) for (const member of childrenOf(part)) parts.add(member);
  }
  return [...parts];
}

/** What a shape is, behind any names. */
export const unnamed = (shape: Shape): Shape => partsOf(shape, []).at(-1)!;

/** The fields that every value of a shape has a say on. */
export const fieldsOf = (shape: Shape): Field[] =>
  partsOf(shape, ["intersection"]).flatMap((part) => (part.kind === "object" ? part.fields : []));

/** The values that a field is limited to, if it is. */
export function tagsOf(shape: Shape, name: string): Literal[] | undefined {
  const lists = fieldsOf(shape)
    .filter((field) => field.name === name)
    .flatMap((field) => partsOf(field.shape, ["intersection"]))
    .flatMap((part) => (part.kind === "literals" ? [part.values] : []));
  return lists[0]?.filter((value) => lists.every((list) => list.includes(value)));
}
