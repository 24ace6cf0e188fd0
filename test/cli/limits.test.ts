import { expect, test } from "vitest";
import { command, documentWith, project, ref } from "../support/generate.ts";
import { runNode } from "../support/run.ts";

const numbered = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`S${n}`, make(n)]));

test.each([
  ["parents first", (n) => (n ? { allOf: [ref(`S${n - 1}`)] } : {})],
  ["children first", (n) => (n < 2001 ? { allOf: [ref(`S${n + 1}`)] } : {})],
])("too long a chain of allOf links is refused, with %s", async (_order, make) => {
  const made = project({ "api.json": documentWith(numbered(2002, make)) });
  const { code, stderr } = await made.generate("api.json");
  expect(code).toBe(1);
  expect(stderr).toMatch(/api\.json: it has a chain of more than 2000 allOf links, through #/);
});

test("many children of one parent are no chain", async () => {
  const schemas = numbered(2002, (n) => (n ? { allOf: [ref("S0")] } : { allOf: [{}] }));
  expect((await project({ "api.json": documentWith(schemas) }).generate("api.json")).code).toBe(0);
});

test("too many files are refused, though all are asked for at once", async () => {
  const schemas = numbered(10_000, (n) => ({ $ref: `s${n}.json` }));
  const { stderr } = await project({ "api.json": documentWith(schemas) }).generate("api.json");
  expect(stderr).toContain("api.json: the document is in more than 10000 files");
}, 60_000);

test("a document is refused only if the heap cannot hold it, with a size that can", async () => {
  const properties = numbered(50, () => ({ type: "string" }));
  const { folder } = project({ "api.json": documentWith(numbered(1000, () => ({ properties }))) });
  const withHeap = (size) =>
    runNode(
      [
        `--max-old-space-size=${size}`,
        "--max-semi-space-size=1",
        command,
        "generate",
        "api.json",
        "--out",
        "api.ts",
      ],
      { cwd: folder },
    );
  const { code, stderr } = await withHeap(24);
  expect([code, stderr]).toEqual([1, expect.stringContaining("more memory than Node's heap has")]);
  expect((await withHeap(/size=(\d+)/.exec(stderr)[1])).code).toBe(0);
  // Less than the estimate, and yet enough.
  expect((await withHeap(80)).code).toBe(0);
}, 60_000);
