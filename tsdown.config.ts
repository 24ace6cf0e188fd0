import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/index.ts", "src/*/index.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  dts: true,
  deps: { neverBundle: [/^node:/] },
  // neverthrow does not tree-shake. A file per module lets a bundler drop its only importer.
  unbundle: true,
  // Inlining leaves bare imports behind, which esbuild warns our users of.
  inputOptions: { optimization: { inlineConst: false } },
  logLevel: "warn",
});
