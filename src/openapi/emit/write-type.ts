import { shapeFor } from "../model/by-use.ts";
import type { Shape } from "../model/shape.ts";
import { alternatives, docComment, list, literal, propertyKey } from "./syntax.ts";
import { isRequiredIn, type Setting } from "./variants.ts";

// A document may have a type called Blob or Record, so the output leans on no global by its bare name.
export const BLOB = "globalThis.Blob";

const DATE = "globalThis.Date";

function membersOf(declared: Shape, setting: Setting): string[] {
  const shape = shapeFor(declared, setting.use);
  const isReply = setting.use === "response";
  if (shape.kind === "literals") return shape.values.map(literal);
  if (shape.kind === "file" && setting.use === "multipart")
    return setting.strictTypes ? [BLOB] : [BLOB, "string"];
  if (shape.kind === "string" && shape.isDate) return isReply ? [DATE] : [DATE, "string"];
  // A reply has a bigint only under a `parseJson` that makes one.
  if (shape.kind === "number" && shape.isInt64 && !isReply) return ["number", "bigint"];
  if (shape.kind !== "union") return [writeSingle(shape, setting)];
  const listed = shape.members.flatMap((member) =>
    member.kind === "literals" ? member.values : [],
  );
  // A bare `string` would swallow the listed values, and editors could not offer them.
  const keepListed = (type: string): string =>
    listed.some((value) => type !== "boolean" && typeof value === type) ? `(${type} & {})` : type;
  return [
    ...new Set(shape.members.flatMap((member) => membersOf(member, setting)).map(keepListed)),
  ];
}

function writeOperand(shape: Shape, setting: Setting): string {
  const members = membersOf(shape, setting);
  return members.length > 1 || shape.kind === "intersection"
    ? `(${alternatives(members)})`
    : members[0]!;
}

/** `label` and a type, with no space before a line break. */
export const labelled = (label: string, type: string): string =>
  label + (type.startsWith("\n") ? "" : " ") + type;

function writeObject({ fields, rest }: Shape & { kind: "object" }, setting: Setting): string {
  const types = fields.map((field) =>
    // Where another member of an `allOf` has the field as optional, `unknown` would keep its `undefined`.
    setting.strictTypes && field.shape.kind === "unknown" && isRequiredIn(field, setting.use)
      ? "{} | null"
      : writeType(field.shape, setting),
  );
  const lines = fields.map((field, index) => {
    // Bare, `new` would start a constructor's signature.
    const key = field.name === "new" ? '"new"' : propertyKey(field.name);
    if (isRequiredIn(field, setting.use))
      return docComment(field.doc) + labelled(`${key}:`, types[index]!);
    // A caller may pass `undefined` under `exactOptionalPropertyTypes`, and it is not sent.
    const orUndefined =
      setting.use !== "response" && types[index] !== "unknown"
        ? `${types[index]!.startsWith("\n") ? "\n " : ""} | undefined`
        : "";
    return docComment(field.doc) + labelled(`${key}?:`, types[index]! + orUndefined);
  });
  if (rest || !fields.length) {
    // An index signature must also admit the named fields.
    const admitted = [
      ...(rest ? membersOf(rest, setting) : ["unknown"]),
      ...types,
      ...(fields.every((field) => isRequiredIn(field, setting.use)) ? [] : ["undefined"]),
    ];
    const isOpen = admitted.includes("unknown") || types.some((type) => /\n|\{(?!\}\))/.test(type));
    lines.push(
      labelled("[key: string]:", isOpen ? "unknown" : alternatives([...new Set(admitted)])),
    );
  }
  return list("{", lines, "}", ";");
}

function writeSingle(shape: Shape, setting: Setting): string {
  switch (shape.kind) {
    case "named":
      return setting.variants.nameOf(shape.definition, setting.use);
    case "object":
      return writeObject(shape, setting);
    case "array":
      return `${writeOperand(shape.items, setting)}[]`;
    case "tuple": {
      const items = shape.items.map(
        (item, index) => writeOperand(item, setting) + (index < shape.required ? "" : "?"),
      );
      return list(
        "[",
        shape.rest.kind === "never"
          ? items
          : [...items, `...${writeOperand(shape.rest, setting)}[]`],
        "]",
      );
    }
    case "intersection":
      return shape.members.map((member) => writeOperand(member, setting)).join(" & ");
    case "file":
      return "string";
    default:
      return shape.kind;
  }
}

/** A shape as a TypeScript type. */
export const writeType = (shape: Shape, setting: Setting): string =>
  alternatives(membersOf(shape, setting));
