import { relative, resolve, sep } from "node:path";
import type { Rolldown } from "tsdown";

type Graph = Pick<Rolldown.ChunkingContext, "getModuleInfo">;

/**
 * What a bundler cannot prove to be free of side effects, and so keeps along with any part of the
 * file that holds or imports it. The modules that lead to one of these get a chunk apart, with the
 * key in its name. `test/chunks.test.ts` fails if one is missing here.
 */
const UNDROPPABLE: Record<string, string> = {
  neverthrow: "neverthrow",
  events: "eventsource-parser",
  files: "node:fs/promises",
  helpers: resolve("src/node/helpers.ts"),
  watch: resolve("src/resilience/watch-body.ts"),
};

/** A module and all that it leads to, in one direction. */
function reachedFrom(id: string, graph: Graph, direction: "importers" | "importedIds"): string[] {
  const reached = new Set([id]);
  // The set grows as it is walked.
  for (const module of reached) {
    for (const next of graph.getModuleInfo(module)?.[direction] ?? []) reached.add(next);
  }
  return [...reached];
}

/** The name of the entry that a module is, if it is one. */
function entryNameOf(id: string): string | undefined {
  const path = relative("src", id).split(sep);
  if (path.length > 2 || path.pop() !== "index.ts") return undefined;
  return path[0] ?? "root";
}

/** The three entries that make calls load few files. The rest are split by who shares what. */
function groupOf(entries: string[]): string {
  if (entries.includes("mini")) return "mini";
  if (entries.includes("root")) return "root";
  if (entries.includes("node")) return entries.length > 1 ? "shared" : "node";
  return entries.sort().join("-");
}

/** Each module is in one chunk, so there is one copy of its state however the entries are mixed. */
export function chunkNameOf(id: string, graph: Graph): string | undefined {
  const entries = reachedFrom(id, graph, "importers").flatMap((each) => entryNameOf(each) ?? []);
  if (entryNameOf(id) || !entries.length) return undefined;
  const imported = reachedFrom(id, graph, "importedIds");
  const apart = Object.entries(UNDROPPABLE).find(([, module]) => imported.includes(module));
  return apart ? `${groupOf(entries)}-${apart[0]}` : groupOf(entries);
}
