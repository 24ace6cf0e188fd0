import { shapeFor } from "../model/by-use.ts";
import { isNullableReference } from "../model/find-nulls.ts";
import type { Bounds, Field, Literal, Shape } from "../model/shape.ts";
import type { Helper } from "./helpers.ts";
import { list, literal, propertyKey } from "./syntax.ts";
import { isRequiredIn, type Setting } from "./variants.ts";
import { writeReviver } from "./write-reviver.ts";

export interface ValidatorSetting extends Setting {
  /** Collects the helpers that are called. */
  used: Set<Helper>;
}

const limitsOf = (bounds: Bounds = {}): string[] =>
  Object.entries(bounds).flatMap(([name, bound]) =>
    bound === undefined ? [] : `${name}: ${bound}`,
  );

const callerFor =
  ({ used }: ValidatorSetting) =>
  (helper: Helper, ...args: string[]): string => {
    used.add(helper);
    return (
      helper +
      (args.length > 2 || helper.endsWith("Of") ? list("(", args, ")") : `(${args.join(", ")})`)
    );
  };

/** Whether any value of its type passes, so that an enum beside it has nothing to add. */
const takesAll = (shape: Shape, value: Literal): boolean =>
  shape.kind === "string"
    ? typeof value === "string" && !shape.isDate && !shape.pattern && !limitsOf(shape.bounds).length
    : shape.kind === "number" &&
      typeof value === "number" &&
      !shape.isInteger &&
      !limitsOf(shape.bounds).length;

function writeCheck(declared: Shape, setting: ValidatorSetting): string {
  const shape = shapeFor(declared, setting.use);
  const write = (inner: Shape): string => writeCheck(inner, setting);
  const call = callerFor(setting);
  switch (shape.kind) {
    case "named":
      return `${setting.variants.nameOf(shape.definition, setting.use)}Schema`;
    case "file":
      if (setting.use !== "multipart") return "v.string()";
      return setting.strictTypes ? "v.blob()" : "v.union([v.blob(), v.string()])";
    case "string": {
      const { bounds, pattern, otherPatterns = [] } = shape;
      const patterns = (pattern ? [pattern, ...otherPatterns] : []).map(
        ({ source, flags }) => `[${literal(source)}, ${literal(flags)}]`,
      );
      const limits = [
        ...limitsOf(bounds),
        ...(pattern ? [`patterns: [${patterns.join(", ")}]`] : []),
      ];
      const text = limits.length ? call("string", list("{", limits, "}")) : "v.string()";
      if (!shape.isDate) return shape.mayBeFile ? call("orFile", text) : text;
      return call("dateTime", text, literal(setting.use === "response" ? "reply" : "request"));
    }
    case "number": {
      const limits = [...(shape.isInteger ? ["integer: true"] : []), ...limitsOf(shape.bounds)];
      const number = limits.length ? call("number", list("{", limits, "}")) : "v.number()";
      return shape.isInt64 ? call("int64", number) : number;
    }
    case "literals":
      return call("among", ...shape.values.map(literal));
    case "array": {
      const limits = limitsOf(shape.bounds);
      const array = call(
        "array",
        write(shape.items),
        ...(limits.length ? [list("{", limits, "}")] : []),
      );
      return shape.isNullEmpty ? `v.nullable(${array})` : array;
    }
    case "tuple": {
      const items = shape.items.map((item, index) =>
        index < shape.required ? write(item) : `v.optional(${write(item)})`,
      );
      return call("tuple", list("[", items, "]"), write(shape.rest));
    }
    case "object": {
      const writeField = ({ isTag, shape: inner }: Field): string =>
        isTag ? call("strictTag", write(inner)) : write(inner);
      const fields = shape.fields.map(
        (field) =>
          `${propertyKey(field.name)}: ${isRequiredIn(field, setting.use) ? writeField(field) : `v.optional(${writeField(field)})`}`,
      );
      return call(
        "object",
        list("{", fields, "}"),
        ...(shape.rest && shape.rest.kind !== "unknown" ? [write(shape.rest)] : []),
      );
    }
    case "union": {
      const isNeeded = (member: Shape): boolean =>
        member.kind === "literals"
          ? !member.values.every((value) => shape.members.some((other) => takesAll(other, value)))
          : member.kind !== "null";
      const others = [...new Set(shape.members.filter(isNeeded).map(write))];
      const union = others.length === 1 ? others[0]! : call("anyOf", ...others);
      return shape.members.some(({ kind }) => kind === "null") ? `v.nullable(${union})` : union;
    }
    case "intersection": {
      const all = call("allOf", ...shape.members.map(write));
      return isNullableReference(shape) ? `v.nullable(${all})` : all;
    }
    case "null":
      return "v.null_()";
    default:
      return `v.${shape.kind}()`;
  }
}

/** A shape as an expression that gives a valibot schema. */
export function writeValidator(shape: Shape, setting: ValidatorSetting): string {
  const check = writeCheck(shape, setting);
  if (setting.use !== "response" || shape.kind === "named") return check;
  const call = callerFor(setting);
  const reviver = writeReviver(shape, { call, writeCheck: (inner) => writeCheck(inner, setting) });
  return reviver ? call("dated", check, reviver) : check;
}
