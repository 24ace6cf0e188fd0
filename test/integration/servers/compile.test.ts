import { join } from "node:path";
import { expect, test } from "vitest";
import { root, runNode } from "../../support/run.ts";

test("the generated modules and their calls compile", { timeout: 120_000 }, async () => {
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  const outcome = await runNode([tsc], { cwd: import.meta.dirname });
  expect(outcome).toEqual({ code: 0, stdout: "", stderr: "" });
});
