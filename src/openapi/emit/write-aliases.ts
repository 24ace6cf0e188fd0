import type { Names } from "../model/names.ts";
import type { Definition } from "../model/shape.ts";
import { docComment } from "./syntax.ts";
import type { Variant } from "./variants.ts";

/**
 * Exports each schema that has an `alias` under that name too, and gives those definitions renamed.
 * Call it when all other names are claimed, so that an alias takes none of them.
 */
export function writeAliases(
  variants: readonly Variant[],
  names: Names,
  typesOnly: boolean,
): { declarations: string[]; renamed: Definition[] } {
  const renamed: Definition[] = [];
  const declarations = variants.flatMap(({ name, definition, use }) => {
    if (!definition.alias) return [];
    const suffix = { response: "", request: "Input", multipart: "Form" }[use];
    const alias = names.claim(definition.alias + suffix);
    if (!suffix) renamed.push({ ...definition, name: alias });
    const type = `${docComment(definition.doc)}export type ${alias} = ${name};`;
    return typesOnly
      ? type
      : `${type}\nexport const ${alias}Schema: v.GenericSchema<${alias}> = ${name}Schema;`;
  });
  return { declarations, renamed };
}
