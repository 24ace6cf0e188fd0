import { differsByUse } from "../model/by-use.ts";
import type { Names } from "../model/names.ts";
import { walk, type Definition, type Field, type Shape, type Use } from "../model/shape.ts";

export const isRequiredIn = ({ isRequired, waived }: Field, use: Use): boolean =>
  isRequired && !waived.includes(use === "response" ? use : "request");

/** The definitions that hold a shape which passes `test`, however far down. */
function findHolders(
  definitions: readonly Definition[],
  test: (shape: Shape) => boolean,
): Set<Definition> {
  const holders = new Set<Definition>();
  const users = new Map<Definition, Definition[]>(
    definitions.map((definition) => [definition, []]),
  );
  for (const definition of definitions) {
    walk(definition.shape, (shape) => {
      if (test(shape)) holders.add(definition);
      else if (shape.kind === "named") users.get(shape.definition)!.push(definition);
    });
  }
  for (const definition of holders) for (const user of users.get(definition)!) holders.add(user);
  return holders;
}

/** One type to write. */
export interface Variant {
  name: string;
  definition: Definition;
  use: Use;
}

/** Names each definition by its use. Where they differ from `Pet`, there are `PetInput` and `PetForm`. */
export class Variants {
  /** It grows as requests are found to need variants of their own. */
  readonly all: Variant[];
  readonly #withWaivers: Set<Definition>;
  readonly #withFiles: Set<Definition>;
  readonly #claimed = new Map<string, string>();
  readonly #names: Names;

  constructor(definitions: readonly Definition[], names: Names) {
    this.all = definitions.map((definition) => ({
      name: definition.name,
      definition,
      use: definition.use ?? "response",
    }));
    this.#withWaivers = findHolders(
      definitions,
      (shape) =>
        differsByUse(shape) ||
        (shape.kind === "object" &&
          shape.fields.some(
            (field) =>
              field.keepsInput ||
              isRequiredIn(field, "request") !== isRequiredIn(field, "response"),
          )),
    );
    this.#withFiles = findHolders(definitions, (shape) => shape.kind === "file");
    this.#names = names;
  }

  nameOf(definition: Definition, use: Use): string {
    const isForm = use === "multipart" && this.#withFiles.has(definition);
    if (use === "response" || definition.use || !(isForm || this.#withWaivers.has(definition)))
      return definition.name;
    const wanted = definition.name + (isForm ? "Form" : "Input");
    if (!this.#claimed.has(wanted)) {
      const name = this.#names.claim(wanted);
      this.#claimed.set(wanted, name);
      this.all.push({ name, definition, use: isForm ? use : "request" });
    }
    return this.#claimed.get(wanted)!;
  }
}

/** What writing a shape needs to know. */
export interface Setting {
  variants: Variants;
  use: Use;
  strictTypes: boolean;
}
