import { writeModule } from "./emit/write-module.ts";
import { loosenReplies, markTags } from "./model/loosen-replies.ts";
import { readApi } from "./model/read-api.ts";
import { requireTags } from "./model/require-tags.ts";
import type { Filters } from "./model/select-operations.ts";
import { useDates } from "./model/use-dates.ts";
import { widenTypes } from "./model/widen-types.ts";
import { loadDocument } from "./read/load-document.ts";
import type { Access } from "./read/read-source.ts";

export interface GenerateOptions extends Access, Filters {
  typesOnly: boolean;
  /** Adds a function for each operation. */
  functions: boolean;
  /** Writes out the type of each export, as `isolatedDeclarations` demands. */
  annotate: boolean;
  /** Lets replies stray from their schemas in the ways that servers often do. */
  lenient: boolean;
  /** Makes a `date-time` a Date. */
  dates: boolean;
  /** Writes tighter types, which a program that compiles without them may not fit. */
  strictTypes: boolean;
}

/** Something that the output leaves out, and its place in the document. */
export interface Warning {
  at: string;
  message: string;
}

export interface Generated {
  code: string;
  endpointCount: number;
  typeCount: number;
  warnings: Warning[];
}

/** Turns a document into a module. Throws an InputError for bad input. */
export async function generate(options: GenerateOptions): Promise<Generated> {
  const warnings = new Map<string, Warning>();
  const warn = (at: string, message: string): void =>
    void warnings.set(`${at}: ${message}`, { at, message });
  const model = readApi(await loadDocument(options, warn), options, warn, options.strictTypes);
  if (options.strictTypes) {
    requireTags(model);
    widenTypes(model);
  }
  // Dates come first, as a loosened shape is a copy.
  if (options.dates) useDates(model);
  if (options.lenient) loosenReplies(model);
  else if (!options.typesOnly) markTags(model);
  return {
    ...writeModule(model, options),
    endpointCount: model.endpoints.length,
    warnings: [...warnings.values()],
  };
}
