import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root, runNode, scratchFolder } from "./support/run.ts";

const declarations = readdirSync(join(root, "dist"), { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".d.ts"))
  .sort()
  .map(
    (path) =>
      `// ${path}\n${readFileSync(join(root, "dist", path), "utf8").replace(/ *\/\*\*.*?\*\/\s*|^\/\/#.*?$\n?/gms, (comment) => /^ */.exec(comment)[0])}`,
  )
  .join("\n\n");

// What is in the snapshot has been released. `pnpm test -u` records an addition.
test("the public declarations are those of the snapshot", () =>
  expect(declarations).toMatchFileSnapshot("surface.snapshot.txt"));

test("no public type holds `any`", () => expect(declarations).not.toMatch(/\bany\b/));

test("the linter refuses an import that points the wrong way", async () => {
  const folder = scratchFolder();
  const wrong = {
    "src/index.ts": "./api/index.ts",
    "src/result/a.ts": "../errors/errors.ts",
    "src/pipeline/a.ts": "../client/scope.ts",
    "src/client/a.ts": "../api/endpoint.ts",
    "src/api/a.ts": "../index.ts",
    "src/stream/a.ts": "node:fs",
    "src/openapi/read/a.ts": "../../cli/main.ts",
  };
  for (const [path, target] of Object.entries({
    ...wrong,
    "src/client/fine.ts": "../pipeline/call.ts",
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
