import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2022",
  dts: true,
  // neverthrow does not tree-shake. A file per module lets a bundler drop its only importer.
  unbundle: true,
  logLevel: "warn",
});
