import type { Bounds, Shape } from "../model/shape.ts";
import type { Helper } from "./helpers.ts";
import { list, literal, propertyKey } from "./syntax.ts";
import { isRequiredIn, type Setting } from "./variants.ts";

export interface ValidatorSetting extends Setting {
  /** Collects the helpers that are called. */
  used: Set<Helper>;
}

const limitsOf = (bounds: Bounds = {}): string[] =>
  Object.entries(bounds).flatMap(([name, bound]) =>
    bound === undefined ? [] : `${name}: ${bound}`,
  );

/** A shape as an expression that gives a valibot schema. */
export function writeValidator(shape: Shape, setting: ValidatorSetting): string {
  const write = (inner: Shape): string => writeValidator(inner, setting);
  const call = (helper: Helper, ...args: string[]): string => {
    setting.used.add(helper);
    return (
      helper +
      (args.length > 2 || helper.endsWith("Of") ? list("(", args, ")") : `(${args.join(", ")})`)
    );
  };
  switch (shape.kind) {
    case "named":
      return `${setting.variants.nameOf(shape.definition, setting.use)}Schema`;
    case "file":
      return setting.use === "multipart" ? "v.union([v.blob(), v.string()])" : "v.string()";
    case "string": {
      const { bounds, pattern } = shape;
      const limits = [
        ...limitsOf(bounds),
        ...(pattern ? [`pattern: [${literal(pattern.source)}, ${literal(pattern.flags)}]`] : []),
      ];
      return limits.length ? call("string", list("{", limits, "}")) : "v.string()";
    }
    case "number": {
      const limits = [...(shape.isInteger ? ["integer: true"] : []), ...limitsOf(shape.bounds)];
      return limits.length ? call("number", list("{", limits, "}")) : "v.number()";
    }
    case "literals":
      return call("among", ...shape.values.map(literal));
    case "array": {
      const limits = limitsOf(shape.bounds);
      return call("array", write(shape.items), ...(limits.length ? [list("{", limits, "}")] : []));
    }
    case "tuple": {
      const items = shape.items.map((item, index) =>
        index < shape.required ? write(item) : `v.optional(${write(item)})`,
      );
      return call("tuple", list("[", items, "]"), write(shape.rest));
    }
    case "object": {
      const fields = shape.fields.map(
        (field) =>
          `${propertyKey(field.name)}: ${isRequiredIn(field, setting.use) ? write(field.shape) : `v.optional(${write(field.shape)})`}`,
      );
      return call(
        "object",
        list("{", fields, "}"),
        ...(shape.rest && shape.rest.kind !== "unknown" ? [write(shape.rest)] : []),
      );
    }
    case "union": {
      const others = [...new Set(shape.members.filter(({ kind }) => kind !== "null").map(write))];
      const union = others.length === 1 ? others[0]! : call("anyOf", ...others);
      return shape.members.some(({ kind }) => kind === "null") ? `v.nullable(${union})` : union;
    }
    case "intersection":
      return call("allOf", ...shape.members.map(write));
    case "null":
      return "v.null_()";
    default:
      return `v.${shape.kind}()`;
  }
}
