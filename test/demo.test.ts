import { expect, test } from "vitest";
import { runNode } from "./support/run.ts";

test("the demo shows each outcome, and exits by itself", async () => {
  const { code, stdout } = await runNode(["--import", "tsx", "examples/demo.ts"]);
  expect(stdout).toMatch(
    /Ada[^]*429.*waiting 1000 ms[^]*Ada[^]*TimeoutError[^]*ValidationError.*response\.id[^]*Hello, Ada[^]*try 1[^]*try 2[^]*Ada/,
  );
  expect(code).toBe(0);
});
