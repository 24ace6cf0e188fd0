import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import everyday, { OFFLINE } from "../../../vitest.config.ts";

const { projects, ...shared } = everyday.test;
const onNodeEntry = projects.find(({ test }) => test.name === "undici");
const { exclude, setupFiles } = onNodeEntry.test;
const include = [...onNodeEntry.test.include, "test/{middleware,resilience,otel}/*.test.ts"];

const undici8 = {
  find: /^undici$/,
  replacement: realpathSync(`${import.meta.dirname}/../runtimes/node_modules/undici8/index.js`),
};

// test/node is spared, because it compares the two entries.
const nodeEntryAsRoot = {
  name: "node-entry-as-root",
  enforce: "pre",
  resolveId(id, importer) {
    if (id !== "surefetch" || importer?.startsWith(resolve(import.meta.dirname, "../../node")))
      return;
    return this.resolve("surefetch/node", importer);
  },
} as const;

const nodeEntry = (name, undici, env = {}) => ({
  plugins: [nodeEntryAsRoot],
  resolve: { alias: undici === 8 ? [undici8] : [] },
  test: {
    ...shared,
    name,
    // The alias reaches only the modules that Vitest loads.
    server: undici === 8 ? {} : shared.server,
    include: [...include, "test/node/*.test.ts", "test/integration/matrix/leg.ts"],
    exclude,
    setupFiles: ["test/integration/matrix/setup.ts", ...setupFiles],
    env: { TEST_UNDICI: `${undici}`, ...env },
  },
});

// One leg is one project on one Node. run.ts chooses them.
export default defineConfig({
  test: {
    maxWorkers: shared.maxWorkers,
    projects: [
      { test: { ...shared, name: "fetch", include, exclude: OFFLINE } },
      nodeEntry("undici7", 7),
      nodeEntry("undici8", 8),
      nodeEntry("undici7-http2", 7, { TEST_HTTP2: "1" }),
      nodeEntry("undici8-http2", 8, { TEST_HTTP2: "1" }),
    ],
  },
});
