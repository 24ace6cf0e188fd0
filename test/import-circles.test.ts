import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, run, scratchFolder } from "./support/run.ts";

function lintPair(second) {
  const folder = scratchFolder();
  const files = Object.entries({
    "first.ts": 'import type { Second } from "./second.ts";\nexport type First = Second[];\n',
    "second.ts": second,
  }).map(([name, code]) => {
    writeFileSync(join(folder, name), code);
    return join(folder, name);
  });
  return run(join(root, "node_modules/.bin/oxlint"), ["--no-ignore", ...files]);
}

test("the linter refuses a circle that only types make", async () =>
  expect(
    await lintPair(
      'import type { First } from "./first.ts";\nexport type Second = { a: First };\n',
    ),
  ).toMatchObject({ code: 1, stdout: expect.stringContaining("no-cycle") }));

test("it passes the same files without the import that closes the circle", async () =>
  expect(await lintPair("export type Second = { a: string };\n")).toMatchObject({ code: 0 }));
