import { list, literal, propertyKey } from "./syntax.ts";

/** A value's code, and its type for an annotation. */
export interface Expression {
  code: string;
  type: string;
}

export type Field = readonly [name: string, value: Expression];

/** Names one of our types without an import, which could clash with a name from the document. */
export const ownType = (name: string, entry = "surefetch/api"): string =>
  `import(${literal(entry)}).${name}`;

export const constant = (value: string): Expression => ({
  code: literal(value),
  type: literal(value),
});

export function tuple(values: readonly (string | number)[]): Expression {
  const code = list("[", values.map(literal), "]");
  return { code, type: `readonly ${code}` };
}

export const record = (fields: readonly Field[]): Expression => ({
  code: list(
    "{",
    fields.map(([name, { code }]) => `${propertyKey(name)}: ${code}`),
    "}",
  ),
  // Most modules have no annotations, so this is written only when asked for.
  get type() {
    return list(
      "{",
      fields.map(([name, { type }]) => `readonly ${propertyKey(name)}: ${type}`),
      "}",
    );
  },
});
