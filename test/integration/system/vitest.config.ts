import { defineConfig } from "vitest/config";

// These need the registry, other programs or minutes, so they stay out of `pnpm test`.
export default defineConfig({
  test: {
    include: ["test/integration/system/*.test.ts"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    fileParallelism: false,
  },
});
