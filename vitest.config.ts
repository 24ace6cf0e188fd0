import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const miniAsRoot = fileURLToPath(new URL("test/support/mini-as-root.ts", import.meta.url));

/** These send nothing, so another transport or runtime would only repeat them. */
export const OFFLINE = [
  "test/api/{compile-errors,editor}.test.ts",
  "test/middleware/cache-store-released.test.ts",
  "test/resilience/{circuit,rate-limit-sharing}.test.ts",
];

// Tests import "surefetch" as users do, which resolves to the build in dist/.
export default defineConfig({
  test: {
    // The default spares a core, which on a machine with two is half of it.
    maxWorkers: availableParallelism(),
    testTimeout: 20_000,
    // Node loads the build faster than Vitest does.
    server: { deps: { external: [/\/dist\//] } },
    restoreMocks: true,
    unstubGlobals: true,
    projects: [
      {
        extends: true,
        test: {
          name: "fetch",
          include: ["test/**/*.test.ts"],
          exclude: ["**/node_modules/**", "test/integration/**"],
        },
      },
      {
        // The behaviour suite again, with the Node entry in the root's place.
        extends: true,
        resolve: { alias: [{ find: /^surefetch$/, replacement: "surefetch/node" }] },
        test: {
          name: "undici",
          // The matrix adds the folders of middleware, which mostly repeat themselves here.
          include: ["test/{pipeline,client,errors,api,stream}/*.test.ts"],
          exclude: ["test/client/global-fetch.test.ts", ...OFFLINE],
          setupFiles: ["test/support/load-transport.ts"],
        },
      },
      {
        // The behaviour suite again, with the helpers of surefetch/mini in the place of the root's.
        extends: true,
        resolve: { alias: [{ find: /^surefetch$/, replacement: miniAsRoot }] },
        test: {
          name: "mini",
          include: ["test/{pipeline,errors}/*.test.ts"],
          // Each of these is about options or headers that only the root reads.
          exclude: ["test/pipeline/{hooks,idempotency-key,nothing-lost,wait-hints}.test.ts"],
          env: { TEST_MINI: "1" },
        },
      },
      {
        // Apart, since the compiler takes ten seconds whichever tests are asked for.
        extends: true,
        test: {
          name: "types",
          typecheck: {
            enabled: true,
            only: true,
            tsconfig: "test/tsconfig.json",
            include: ["test/**/*.test-d.ts"],
          },
        },
      },
    ],
  },
});
