import { shapeFor } from "../model/by-use.ts";
import { partsOf, type Shape } from "../model/shape.ts";
import type { Helper } from "./helpers.ts";
import { list, propertyKey } from "./syntax.ts";

/** How the validator's writer calls a helper, and writes the check of a shape. */
export interface ReviverTools {
  call(helper: Helper, ...args: string[]): string;
  writeCheck(shape: Shape): string;
}

/** An expression for a function that makes the Dates and the empty lists of a valid reply, if the shape has any. */
export function writeReviver(declared: Shape, tools: ReviverTools): string | undefined {
  const { call, writeCheck } = tools;
  const write = (inner: Shape): string | undefined => writeReviver(inner, tools);
  const shape = shapeFor(declared, "response");
  const within = (parts: [string, string | undefined][], rest?: string): string | undefined => {
    if (!rest && !parts.some(([, reviver]) => reviver)) return undefined;
    // A part with no dates is listed only to keep it from the rest.
    const listed = parts.flatMap(([key, reviver]) =>
      reviver || rest ? `${propertyKey(key)}: ${reviver ?? "null"}` : [],
    );
    return call("datesIn", list("{", listed, "}"), ...(rest ? [rest] : []));
  };
  switch (shape.kind) {
    case "string":
      return shape.isDate ? call("asDate") : undefined;
    case "named":
      return shape.definition.holdsDates ? call("datesOf", writeCheck(shape)) : undefined;
    case "array": {
      const items = within([], write(shape.items));
      return shape.isNullEmpty ? call("nullAsEmpty", ...(items ? [items] : [])) : items;
    }
    case "tuple":
      return within(
        shape.items.map((item, index) => [`${index}`, write(item)]),
        write(shape.rest),
      );
    case "object":
      return within(
        shape.fields.map((field) => [field.name, write(field.shape)]),
        shape.rest && write(shape.rest),
      );
    case "union":
    case "intersection": {
      const members = shape.members.filter(({ kind }) => kind !== "null");
      // Where the type allows null, it does not stand for an empty list.
      const keepsNull =
        members.length < shape.members.length &&
        partsOf(shape).some(({ inReply }) => inReply?.kind === "array");
      const guard = (reviver: string | undefined): string | undefined =>
        reviver && keepsNull ? call("unlessNull", reviver) : reviver;
      if (members.length === 1) return guard(write(members[0]!));
      const choices = members.flatMap((member) => {
        const reviver = write(member);
        if (!reviver) return [];
        return list("[", shape.kind === "union" ? [reviver, writeCheck(member)] : [reviver], "]");
      });
      return choices.length ? guard(call("datesOfEach", list("[", choices, "]"))) : undefined;
    }
    default:
      return undefined;
  }
}
