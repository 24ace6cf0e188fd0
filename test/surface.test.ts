import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root, runNode, scratchFolder } from "./support/run.ts";
import { publicSurface } from "./support/surface.ts";

const surface = publicSurface(root);

// What is in the snapshot has been released. `pnpm test -u` records an addition.
test("the public names and their types are those of the snapshot", () =>
  expect(surface).toMatchFileSnapshot("surface.snapshot.txt"));

test("no public type holds `any`", () => expect(surface).not.toMatch(/\bany\b/));

function surfaceOf(files) {
  const folder = scratchFolder();
  const manifest = { name: "sample", exports: { ".": { import: "./index.js" } } };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  for (const [name, text] of Object.entries(files))
    writeFileSync(join(folder, `${name}.d.ts`), text);
  return publicSurface(folder);
}

const sample = `
  import { Schema } from "library";
  interface Retry { limit: number }
  interface Options { retry: Retry; schema: Schema }
  declare function get(options: Options): void;
  export { get };`;

test("the surface does not depend on files, comments or internal functions", () => {
  const split = surfaceOf({
    index: `export { get } from "./get.js";`,
    get: `
      import { Options as Options$1 } from "./options.js";
      /** Gets. */
      export declare function get(options: Options$1): void;
      export declare function internal(): void;`,
    options: `
      import { Schema as Theirs } from "library";
      export interface Options { retry: import("./retry.js").Retry; schema: Theirs }`,
    retry: `export interface Retry { limit: number }`,
  });
  expect(split).toBe(surfaceOf({ index: sample }));
});

test.each([
  ["a signature", "): void", "): string"],
  ["a type reached through another", "limit: number", "limit?: number"],
  ["an exported name", "{ get }", "{ get as read }"],
  ["the package that a type comes from", "library", "another"],
])("the surface changes with %s", (_what, before, after) =>
  expect(surfaceOf({ index: sample.replace(before, after) })).not.toBe(
    surfaceOf({ index: sample }),
  ),
);

test("the linter refuses an import that points the wrong way", async () => {
  const folder = scratchFolder();
  const wrong = {
    "src/index.ts": "./api/index.ts",
    "src/result/a.ts": "../errors/errors.ts",
    "src/pipeline/a.ts": "../client/scope.ts",
    "src/pipeline/send/a.ts": "../../hosts/next.ts",
    "src/mini/a.ts": "../client/options.ts",
    "src/hosts/a.ts": "../client/options.ts",
    "src/client/send/a.ts": "../../http/multipart.ts",
    "src/client/a.ts": "../api/endpoint.ts",
    "src/api/a.ts": "../index.ts",
    "src/stream/a.ts": "node:fs",
    "src/files/a.ts": "../pipeline/call.ts",
    "src/observe/a.ts": "../node/reply.ts",
    "src/cli/a.ts": "../node/reply.ts",
    "src/openapi/read/a.ts": "../../cli/main.ts",
  };
  for (const [path, target] of Object.entries({
    ...wrong,
    "src/client/fine.ts": "../pipeline/call.ts",
    "src/observe/fine.ts": "../files/stamp-of.ts",
  })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), `import { a } from "${target}";\nexport const b = a;\n`);
  }
  copyFileSync(join(root, ".oxlintrc.json"), join(folder, ".oxlintrc.json"));
  // The project's ignore file would hide this folder.
  mkdirSync(join(folder, ".git"));
  const { stdout } = await runNode(
    [join(root, "node_modules/oxlint/bin/oxlint"), "--format", "json", "src"],
    { cwd: folder },
  );
  expect(
    JSON.parse(stdout)
      .diagnostics.map(({ filename }) => filename)
      .sort(),
  ).toEqual(Object.keys(wrong).sort());
});
