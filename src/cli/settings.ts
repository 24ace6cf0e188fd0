import { printable } from "../errors/printable.ts";
import type { Filters } from "../openapi/model/select-operations.ts";

/** One thing that can be said of a document, as a flag or as a key of the config file. */
interface Setting {
  readonly flag: string;
  /** What a list's items are. A setting without this is on or off. */
  readonly takes?: string;
  readonly description: string;
}

type Switch =
  | "typesOnly"
  | "functions"
  | "annotate"
  | "lenient"
  | "dates"
  | "strictTypes"
  | "bundle";
type Name = Switch | keyof Filters;

export type Settings = Record<Switch, boolean> & Filters;

/** The settings that shape a module. The help, the config's schema and a module's record come from here. */
const SETTINGS: Record<Name, Setting> = {
  typesOnly: { flag: "types-only", description: "Write no validators, and import no valibot" },
  functions: {
    flag: "functions",
    description: "Write a function for each operation too, which tree-shakes",
  },
  annotate: {
    flag: "annotate",
    description: "Write out the type of each export, for isolatedDeclarations",
  },
  lenient: {
    flag: "lenient",
    description: "In replies, open enums, allow null where optional, check no bounds",
  },
  dates: { flag: "dates", description: "Make a date-time a Date, in requests and replies" },
  strictTypes: {
    flag: "strict-types",
    description: "Write tighter types, which a program may have to be changed for",
  },
  include: {
    flag: "include",
    takes: "filter",
    description: "Keep only these operations, and the schemas that they need",
  },
  exclude: { flag: "exclude", takes: "filter", description: "Leave these operations out" },
  bundle: {
    flag: "bundle",
    description: "Follow $refs to URLs, and to files outside the document's folder",
  },
};

export const SETTING_LIST = Object.entries(SETTINGS) as [Name, Setting][];

/** Fills in what is left out. `valueOf` gives values that have been checked. */
export const toSettings = (valueOf: (name: Name, flag: string) => unknown): Settings =>
  Object.fromEntries(
    SETTING_LIST.map(([name, { flag, takes }]) => [
      name,
      valueOf(name, flag) ?? (takes ? [] : false),
    ]),
  ) as unknown as Settings;

/** The settings as flags, on one line whatever they hold. */
export function describeSettings(settings: Settings): string {
  const flags = SETTING_LIST.flatMap(([name, { flag }]) => {
    const value = settings[name];
    if (typeof value === "boolean") return value ? [`--${flag}`] : [];
    return value.map((item) => `--${flag} ${printable(JSON.stringify(item))}`);
  });
  return flags.join(" ") || "no flags";
}
