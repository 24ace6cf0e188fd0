import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { root, runNode, scratchFolder } from "./support/run.ts";
import { reply, serve } from "./support/server.ts";

const entries = Object.keys(manifest.exports).filter((subpath) => subpath !== "./package.json");
const builtFile = (entry) => manifest.exports[entry].import;
const peers = Object.keys(manifest.peerDependencies);

const bundle = (contents, options) =>
  build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    external: ["node:*", ...peers],
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
    logLevel: "silent",
    ...options,
  });

const chunksEndingIn = (extension) =>
  readdirSync(join(root, "dist"), { recursive: true })
    .filter((name) => name.endsWith(extension) && !name.startsWith("cli"))
    .map((name) => readFileSync(join(root, "dist", name), "utf8"));

describe("what an import loads", () => {
  async function loadedBy(entry) {
    const contents = `export * from "${builtFile(entry)}"`;
    const { metafile } = await bundle(contents, { packages: "external", metafile: true });
    const { "<stdin>": _, ...files } = metafile.inputs;
    const imports = Object.values(files).flatMap((file) => file.imports);
    const outside = imports.filter(({ external }) => external).map(({ path }) => path);
    return { files: Object.keys(files), outside };
  }

  test.each([
    [".", 4],
    ["./node", 8],
  ])("the entry %s is at most %i files", async (entry, most) =>
    expect((await loadedBy(entry)).files.length).toBeLessThanOrEqual(most),
  );

  test("/mini is two files and no package, so a browser needs no import map", async () => {
    expect(await loadedBy("./mini")).toEqual({
      files: ["dist/chunks/mini.js", "dist/mini/index.js"],
      outside: [],
    });
    expect((await loadedBy(".")).outside).toEqual(["neverthrow"]);
  });
});

describe("a bundler drops what is unused from a chunk", () => {
  // A minifier's choice of names, and of constants to inline, moves a size by a few bytes.
  const NOISE_BYTES = 16;

  async function sizeOf(name, file) {
    const contents = `export { ${name} } from "${file}"`;
    const { outputFiles, warnings } = await bundle(contents, { minify: true });
    expect(warnings).toEqual([]);
    return outputFiles[0].contents.length;
  }

  // To mend a failure, mark the statement that is kept as pure, or see build/chunks.ts.
  test.each(entries)("each export of %s is as small as from the source", async (entry) => {
    const grown = {};
    for (const name of Object.keys(await import(join(root, builtFile(entry))))) {
      const growth =
        (await sizeOf(name, builtFile(entry))) - (await sizeOf(name, `./src/${entry}/index.ts`));
      if (growth > NOISE_BYTES) grown[name] = growth;
    }
    expect(grown).toEqual({});
  });

  test("each subclass is marked as pure, without which webpack keeps it", () => {
    const subclasses = chunksEndingIn(".js").flatMap(
      (code) => code.match(/^[\w].*\bclass (\S+ )?extends .*/gm) ?? [],
    );
    expect(subclasses.join()).toContain("HttpError");
    expect(subclasses.filter((line) => !line.includes("@__PURE__"))).toEqual([]);
  });
});

describe("one copy, however the entries are mixed", () => {
  test.each([".js", ".cjs"])("no module is in two %s files", (extension) => {
    const modules = chunksEndingIn(extension).flatMap((code) => [
      ...new Set(code.match(/(?<=^\/\/#region )src\/.+/gm)),
    ]);
    expect(modules).toContain("src/errors/errors.ts");
    expect(modules.filter((name, index) => modules.indexOf(name) !== index)).toEqual([]);
  });

  const NAMES = { root: "", mini: "/mini", node: "/node", api: "/api", stream: "/stream" };
  const loading = (line) =>
    Object.entries(NAMES)
      .map(([name, subpath]) => line(name, `"surefetch${subpath}"`))
      .join("\n");
  const imports = loading((name, from) => `import * as ${name} from ${from};`);
  const requires = loading((name, from) => `const ${name} = require(${from});`);

  async function expectOneCopy(fileName, loads, prepare = (code) => code) {
    const { url } = await serve(reply(404));
    const program = `${loads}
      const baseUrl = "${url}";
      Promise.all([
        mini.getJson(baseUrl),
        node.getJson(baseUrl),
        api.createApi(api.defineEndpoints({ "GET /": {} }), { baseUrl }).get("/"),
        stream.ndjson(baseUrl)[Symbol.asyncIterator]().next().then(({ value }) => value),
      ]).then((results) => console.log(results.map((result) =>
        result.error instanceof root.HttpError && result.constructor === root.err().constructor
      ).join()));`;
    const file = join(scratchFolder(), fileName);
    writeFileSync(file, await prepare(program));
    expect(await runNode([file])).toEqual({ code: 0, stdout: "true,true,true,true\n", stderr: "" });
  }

  test("in Node, by import", () => expectOneCopy("main.mjs", imports));

  test("in Node, by require", () => expectOneCopy("main.cjs", requires));

  test.each([
    ["node", []],
    ["browser", []],
    ["browser", ["workerd", "worker", "development"]],
  ])("in a bundle for %s, with the conditions %j", (platform, conditions) =>
    expectOneCopy(
      "main.mjs",
      imports,
      async (code) => (await bundle(code, { platform, conditions })).outputFiles[0].text,
    ),
  );
});
