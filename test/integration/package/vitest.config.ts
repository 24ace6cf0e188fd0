import { defineConfig } from "vitest/config";

// These need the registry, so they stay out of `pnpm test`.
export default defineConfig({
  test: {
    include: ["test/integration/package/*.test.ts"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
