import { MARK } from "../openapi/emit/write-module.ts";
import { describeSettings, type Settings } from "./settings.ts";

// A module's second line says how it was generated. One from an earlier version has no such line.
const PREFIX = "// Generated with ";

export const withRecord = (code: string, settings: Settings): string =>
  `${MARK}\n${PREFIX}${describeSettings(settings)}${code.slice(MARK.length)}`;

/** A module's record, and the module without it. */
export function splitRecord(module: string): [recorded: string | undefined, code: string] {
  const start = MARK.length + 1;
  if (!module.startsWith(PREFIX, start)) return [undefined, module];
  const end = module.indexOf("\n", start);
  return [module.slice(start + PREFIX.length, end), MARK + module.slice(end)];
}
