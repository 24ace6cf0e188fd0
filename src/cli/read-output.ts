import { existsSync, readFileSync, statSync } from "node:fs";
import { MARK } from "../openapi/emit/write-module.ts";
import { InputError } from "../openapi/input-error.ts";

/** The earlier output, as it was before Git or an editor changed its line ends. */
export function readOutput(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const text = statSync(path).isFile()
    ? readFileSync(path, "utf8").replace(/^\ufeff|\r(?=\n)/g, "")
    : "";
  if (!text.startsWith(MARK))
    throw new InputError(
      `${path}: surefetch did not write it, and will not overwrite it; remove it or choose another --out`,
    );
  return text;
}
