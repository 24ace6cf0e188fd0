import type { Names } from "../model/names.ts";
import { walk, type Definition, type Direction, type Field, type Shape } from "../model/shape.ts";

export const isRequiredIn = ({ isRequired, waived }: Field, direction: Direction): boolean =>
  isRequired && !waived.includes(direction);

const differsItself = (shape: Shape): boolean =>
  shape.kind === "file" ||
  (shape.kind === "object" &&
    shape.fields.some(
      (field) => isRequiredIn(field, "request") !== isRequiredIn(field, "response"),
    ));

/** The definitions that a request and a response see differently, by themselves or what they hold. */
function findDiffering(definitions: readonly Definition[]): Set<Definition> {
  const differing = new Set<Definition>();
  const users = new Map<Definition, Definition[]>(
    definitions.map((definition) => [definition, []]),
  );
  for (const definition of definitions) {
    walk(definition.shape, (shape) => {
      if (differsItself(shape)) differing.add(definition);
      else if (shape.kind === "named") users.get(shape.definition)!.push(definition);
    });
  }
  for (const definition of differing)
    for (const user of users.get(definition)!) differing.add(user);
  return differing;
}

/** One type to write. */
export interface Variant {
  name: string;
  definition: Definition;
  direction: Direction;
}

/** Names each definition by direction. A request that sees `Pet` differently gets `PetInput`. */
export class Variants {
  /** It grows as requests are found to need variants of their own. */
  readonly all: Variant[];
  readonly #differing: Set<Definition>;
  readonly #inputNames = new Map<Definition, string>();
  readonly #names: Names;

  constructor(definitions: readonly Definition[], names: Names) {
    this.all = definitions.map((definition) => ({
      name: definition.name,
      definition,
      direction: definition.direction ?? "response",
    }));
    this.#differing = findDiffering(definitions);
    this.#names = names;
  }

  nameOf(definition: Definition, direction: Direction): string {
    if (direction === "response" || definition.direction || !this.#differing.has(definition))
      return definition.name;
    if (!this.#inputNames.has(definition)) {
      const name = this.#names.claim(`${definition.name}Input`);
      this.#inputNames.set(definition, name);
      this.all.push({ name, definition, direction });
    }
    return this.#inputNames.get(definition)!;
  }
}

/** What writing a shape needs to know. */
export interface Setting {
  variants: Variants;
  direction: Direction;
}
