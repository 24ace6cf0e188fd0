import { defineConfig, type UserConfig } from "tsdown";
import { chunkNameOf } from "./build/chunks.ts";
import { configSchema } from "./build/config-schema.ts";
import { declarationsOnly } from "./build/declarations-only.ts";
import { droppable } from "./build/droppable.ts";
import { licenceNotices } from "./build/licence-notices.ts";
import { noEmptyDeclarations } from "./build/no-empty-declarations.ts";
import { linkedEntries } from "./build/linked-entries.ts";

const library: UserConfig = {
  entry: ["src/index.ts", "src/*/index.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  deps: { neverBundle: [/^node:/] },
  logLevel: "warn",
};

export default defineConfig([
  {
    // Most of the time of an import is spent on each file, so the modules are joined into chunks.
    ...library,
    dts: false,
    plugins: [droppable],
    inputOptions: {
      // esbuild inlines a constant only from a file with no imports, which a chunk seldom is.
      optimization: { inlineConst: true },
      // Rolldown asks for this where a chunk does not take in its modules' dependencies.
      preserveEntrySignatures: "allow-extension",
    },
    outputOptions: (_options, format) => ({
      chunkFileNames: `chunks/[name].${format === "cjs" ? "cjs" : "js"}`,
      minifyInternalExports: false,
      codeSplitting: { groups: [{ name: chunkNameOf }], includeDependenciesRecursively: false },
    }),
  },
  {
    // Types keep a file a module. Joined, two types of one name would show in an editor as `Name$1`.
    ...library,
    dts: { emitDtsOnly: true },
    unbundle: true,
    plugins: [declarationsOnly],
    // tsdown writes the CommonJS declarations in a pass of their own, which skips `plugins`.
    outputOptions: { plugins: [linkedEntries, noEmptyDeclarations] },
  },
  {
    // The command carries its libraries, so that users of the client install none of them.
    entry: "src/cli/main.ts",
    outDir: "dist/cli",
    platform: "node",
    target: "node20",
    fixedExtension: false,
    dts: false,
    deps: { onlyBundle: false },
    plugins: [licenceNotices, configSchema],
    logLevel: "warn",
  },
]);
