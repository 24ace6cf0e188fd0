import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectInBothFormats, expectToMakeCalls, installInto } from "../../support/install.ts";
import { root, run } from "../../support/run.ts";
import { faultsOf } from "./contents.ts";
import { ANNOTATED, COMPILERS, declare, GENERATED, LONE_ENTRIES, makeLibrary } from "./library.ts";

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const folder = mkdtempSync(join(tmpdir(), "surefetch-"));
const tarball = join(folder, `${manifest.name}-${manifest.version}.tgz`);

const linesOf = async (command, ...args) => {
  const { code, stdout, stderr } = await run(command, args);
  if (code !== 0) throw new Error(`${command} failed: ${stderr}`);
  return stdout.trim().split(/\r?\n/);
};

// Packing builds first, through the `prepare` script.
beforeAll(() => linesOf("npm", "pack", "--pack-destination", folder));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe("the tarball's contents", () => {
  let packed;
  beforeAll(async () => {
    packed = {
      manifest,
      files: (await linesOf("tar", "-tzf", tarball)).map((path) => path.replace("package/", "")),
      changelog: (await linesOf("tar", "-xzOf", tarball, "package/CHANGELOG.md")).join("\n"),
      pages: readdirSync(join(root, "docs"), { recursive: true })
        .filter((name) => name.endsWith(".md"))
        .map((name) => `docs/${name}`),
    };
  });

  test("are complete, with nothing stray", () => expect(faultsOf(packed)).toEqual([]));

  test("are few files", () => expect(packed.files.length).toBeLessThanOrEqual(366));

  test.each(["dist/api/index.cjs", "dist/api/index.d.ts", "dist/cli/main.js", "docs/errors.md"])(
    "would be refused without %s",
    (lost) => {
      const files = packed.files.filter((file) => file !== lost);
      expect(faultsOf({ ...packed, files })).toContain(`${lost} is missing`);
    },
  );

  test.each([".env", "src/index.ts", "docs/notes.txt", "dist/node_modules/undici/index.js"])(
    "would be refused with %s",
    (stray) =>
      expect(faultsOf({ ...packed, files: [...packed.files, stray] })).toContain(
        `${stray} is stray`,
      ),
  );

  test("would be refused for a version that the changelog lacks", () =>
    expect(faultsOf({ ...packed, manifest: { ...manifest, version: "99.0.0" } })).toContain(
      "the changelog does not open with 99.0.0",
    ));
});

test("publint passes", async () =>
  expect(await run("npx", ["publint", "run", tarball, "--strict"])).toMatchObject({ code: 0 }));

test("attw passes", async () =>
  expect(await run("npx", ["attw", tarball])).toMatchObject({ code: 0 }));

async function expectToLoad(cwd, subpath) {
  const built = await import(join(root, manifest.exports[subpath].import));
  const names = `${Object.keys(built).sort()}\n`;
  const print = "console.log(`${Object.keys(entry).sort()}`)";
  await expectInBothFormats(cwd, manifest.name + subpath.slice(1), print, names);
}

const entries = Object.keys(manifest.exports).filter((subpath) => subpath !== "./package.json");
const NEED_A_PEER = ["./query", "./react", "./vue", "./otel"];
const peers = [...Object.keys(manifest.peerDependencies), "@types/react"].map(
  (name) => `${name}@${manifest.devDependencies[name]}`,
);

describe("installed alone", () => {
  const cwd = join(folder, "alone");
  beforeAll(() => installInto(cwd, tarball));

  test("it makes calls", () => expectToMakeCalls(cwd));

  test.each(entries.filter((subpath) => !NEED_A_PEER.includes(subpath)))(
    "the entry %s loads",
    (subpath) => expectToLoad(cwd, subpath),
  );

  test("its command runs", async () =>
    expect(await run(join(cwd, "node_modules/.bin/surefetch"), ["--version"])).toMatchObject({
      code: 0,
      stdout: `${manifest.version}\n`,
    }));
});

describe("installed with its peers", () => {
  const cwd = join(folder, "with-peers");
  beforeAll(() => installInto(cwd, tarball, ...peers));

  test("the Node entry makes calls", () => expectToMakeCalls(cwd, "surefetch/node"));

  test.each(NEED_A_PEER)("the entry %s loads", (subpath) => expectToLoad(cwd, subpath));
});

describe.each(["npm", "pnpm"])("a library that is installed with %s", (manager) => {
  const cwd = join(folder, `library-${manager}`);
  beforeAll(() => makeLibrary(cwd, manager, [tarball, ...peers]));

  describe.each(Object.keys(COMPILERS))("on the %s TypeScript", (age) => {
    test("can export what it makes", async () =>
      expect(await declare(cwd, age, ["library.ts", "library.cts", ...GENERATED])).toBe(""));

    test.each(Object.keys(LONE_ENTRIES))("can export from %s alone", async (file) =>
      expect(await declare(cwd, age, [file])).toBe(""),
    );
  });

  test("can compile annotated modules under isolatedDeclarations", async () =>
    expect(await declare(cwd, "newest", ANNOTATED, { isolatedDeclarations: true })).toBe(""));
});
