import { defineConfig } from "vitest/config";

export default defineConfig({
  // These files have a package.json of their own, from which "surefetch" does not resolve.
  resolve: {
    alias: [
      {
        find: /^surefetch(\/\w+)?$/,
        replacement: `${import.meta.dirname}/../../../dist$1/index.js`,
      },
    ],
  },
  test: {
    include: ["test/integration/runtimes/*.test.ts"],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
  },
});
