import { compareText } from "../json.ts";
import { Names } from "../model/names.ts";
import { partsOf, type Definition, type Literal, type Shape } from "../model/shape.ts";
import { list, literal } from "./syntax.ts";

/** The values that a shape lists itself, as an enum or a choice among enums. */
function valuesOf(shape: Shape): Literal[] {
  if (shape.kind === "literals") return shape.values;
  return shape.kind === "union" ? shape.members.flatMap(valuesOf) : [];
}

/** The values of a named shape that is nothing but enums, whether its own or others'. */
function allValuesOf(shape: Shape): Literal[] {
  const parts = partsOf(shape, ["union"]);
  return parts.every(({ kind }) => /^(literals|named|union|null)$/.test(kind))
    ? parts.flatMap((part) => (part.kind === "literals" ? part.values : []))
    : valuesOf(shape);
}

/** What a shape is behind its names. Each link is followed once, as chains can be very long. */
function behindNames(shape: Shape, known: Map<Definition, Shape>): Shape {
  const links: Definition[] = [];
  while (shape.kind === "named") {
    links.push(shape.definition);
    shape = known.get(shape.definition) ?? shape.definition.shape;
  }
  for (const link of links) known.set(link, shape);
  return shape;
}

/** Gathers the enums that are written inside a shape, by the fields that lead to them. */
function gather(shape: Shape, path: string, found: Map<string, Literal[]>): void {
  if (shape.kind === "literals") found.set(path, [...(found.get(path) ?? []), ...shape.values]);
  else if (shape.kind === "array") gather(shape.items, path, found);
  else if (shape.kind === "object")
    for (const field of shape.fields) gather(field.shape, `${path} ${field.name}`, found);
  else if (shape.kind === "union" || shape.kind === "intersection")
    for (const member of shape.members) gather(member, path, found);
}

/** The values of each enum, by its name. */
function listEnums(definitions: readonly Definition[]): Map<string, Literal[]> {
  const lists = new Map<string, Literal[]>();
  const inner = new Map<string, Literal[]>();
  const resolved = new Map<Definition, Shape>();
  const names = new Names();
  // A schema's own name comes first, and a field's takes what is left.
  for (const { name, shape } of definitions.toSorted((a, b) => compareText(a.name, b.name))) {
    const values = allValuesOf(behindNames(shape, resolved));
    if (values.length) lists.set(name, values);
    else gather(shape, name, inner);
  }
  for (const name of lists.keys()) if (!name.includes("_")) names.claim(name);
  for (const [path, values] of inner) {
    // A lone value is a constant, such as a tag, and no choice.
    if (new Set(values).size < 2) continue;
    let name = names.claim(path);
    while (lists.has(name)) name = names.claim(path);
    lists.set(name, values);
  }
  return lists;
}

/**
 * A list of values for each enum. No other value that a module exports ends in `Values`.
 *
 * A list leaves out `null`. An enum inside a field has one only if it has at least two values.
 */
export function writeEnums(
  definitions: readonly Definition[],
  aliases: readonly Definition[],
): string[] {
  // Where two have one name, the alias gives way.
  return [...new Map([...listEnums(aliases), ...listEnums(definitions)])]
    .sort(([a], [b]) => compareText(a, b))
    .map(
      ([name, values]) =>
        `export const ${name}Values = ${list("[", [...new Set(values)].map(literal), "]")} as const;`,
    );
}
