import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { root, run, runNode } from "../support/run.ts";
import { json, serve } from "../support/server.ts";

const folder = mkdtempSync(join(tmpdir(), "surefetch-"));
let tarball;

beforeAll(async () => {
  await run("npm", ["pack", "--pack-destination", folder]);
  tarball = join(folder, readdirSync(folder)[0]);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test.each(["tarball", "git"])(
  "npm installs it from a %s, for import and require",
  async (source) => {
    const cwd = join(folder, source);
    mkdirSync(cwd);
    writeFileSync(join(cwd, "package.json"), "{}");
    const spec = source === "git" ? `git+${pathToFileURL(root)}` : tarball;
    expect(await run("npm", ["install", spec], { cwd })).toMatchObject({ code: 0 });

    const { url } = await serve(json(20));
    const use = `s.chainResult(s.getJson("${url}")).map((n) => n + 1).toValue().then(console.log)`;
    for (const args of [
      ["--input-type=module", "-e", `import * as s from "surefetch"; ${use}`],
      ["--no-experimental-require-module", "-e", `const s = require("surefetch"); ${use}`],
    ]) {
      expect(await runNode(args, { cwd, env: { NO_COLOR: "1" } })).toEqual({
        code: 0,
        stdout: "21\n",
        stderr: "",
      });
    }
  },
);

test("a library can export what it makes with it, and have its declarations written", async () => {
  const cwd = join(folder, "library");
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  copyFileSync(join(import.meta.dirname, "library.txt"), join(cwd, "library.ts"));
  const peers = [
    "@tanstack/query-core",
    "@tanstack/react-query",
    "@tanstack/vue-query",
    "react",
    "@types/react",
    "vue",
  ];
  expect(await run("npm", ["install", tarball, ...peers], { cwd })).toMatchObject({ code: 0 });
  const flags =
    "--strict --skipLibCheck --module nodenext --declaration --emitDeclarationOnly library.ts";
  expect(
    await runNode([join(root, "node_modules/typescript/bin/tsc"), ...flags.split(" ")], { cwd }),
  ).toMatchObject({ code: 0, stdout: "" });
});

test("publint and attw pass", async () => {
  expect(await run("npx", ["publint", "run", tarball, "--strict"])).toMatchObject({ code: 0 });
  expect(await run("npx", ["attw", tarball])).toMatchObject({ code: 0 });
});
