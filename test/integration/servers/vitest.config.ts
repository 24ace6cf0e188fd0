import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/integration/servers/**/*.test.ts"],
    globalSetup: "test/integration/servers/start-servers.ts",
    testTimeout: 20_000,
  },
});
