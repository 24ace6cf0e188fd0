import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { unnameableTypes } from "./support/nameable.ts";
import { root, scratchFolder } from "./support/run.ts";

// To mend a failure, export the type from its entry's index.ts, as `Name as _Name`.
test("another package can name every type that an export can give", () =>
  expect(unnameableTypes(root)).toEqual([]));

test("the check finds what a call gives, however deep, and not what it takes", () => {
  const folder = scratchFolder();
  const files = {
    "package.json": JSON.stringify({
      exports: { ".": { import: "./index.js" } },
      dependencies: { library: "1" },
    }),
    "index.d.ts": `export { get, Reply } from "./get.js";`,
    "get.d.ts": `
      import { Issue } from "library";
      interface Options {}
      interface Head {}
      type Inlined = { head: Head };
      type Pair = [1, 2];
      interface Reply { issues: Issue[]; read(): Inlined; pair(): Pair }
      declare function get(options: Options): Promise<Reply>;
      export { get, Pair, Reply };`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  expect(unnameableTypes(folder)).toEqual([
    "Head in get.d.ts",
    "Pair in get.d.ts",
    'import("library").Issue',
  ]);
});
