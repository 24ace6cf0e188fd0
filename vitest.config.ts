import { defineConfig } from "vitest/config";

// Tests import "surefetch" as users do, which resolves to the build in dist/.
export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["**/node_modules/**", "test/package/**"],
    testTimeout: 20_000,
    restoreMocks: true,
    unstubGlobals: true,
    typecheck: { enabled: true, tsconfig: "test/tsconfig.json", include: ["test/**/*.test-d.ts"] },
  },
});
