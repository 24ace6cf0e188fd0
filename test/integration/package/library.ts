import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { root, run, runNode } from "../../support/run.ts";

const { devDependencies } = JSON.parse(
  readFileSync(join(root, "test/integration/runtimes/package.json"), "utf8"),
);

export const COMPILERS = {
  oldest: devDependencies["typescript5.4"],
  newest: devDependencies.typescript7,
};

/** Programs that load one entry, and export types that belong to others. */
export const LONE_ENTRIES = {
  "api.ts": `import { createApi, typed } from "surefetch/api";
    export const api = { ...createApi({ "GET /": { response: typed<1>() } }, {}) };
    export const errorOf = async () => (await api.get("/")).error;`,
  "mini.cts": `import { getJson } from "surefetch/mini";
    export const tuple = async () => (await getJson("/")).toTuple();`,
  "stream.ts": `import { ndjson } from "surefetch/stream";
    export async function* lines() { for await (const line of ndjson("/")) yield line.toTuple(); }`,
};

const MODES = [[], ["--types-only"], ["--functions"], ["--functions", "--types-only"], ["--dates"]];
const fileOf = (flags) => `generated${flags.join("")}.ts`;
const annotatedModes = MODES.map((flags) => [...flags, "--annotate"]);
export const ANNOTATED = annotatedModes.map(fileOf);
export const GENERATED = [...MODES.map(fileOf), ...ANNOTATED];

const INSTALL = { npm: ["npm", "install"], pnpm: ["npx", "--yes", "pnpm@10", "add"] };

/** Makes a package that is built on ours, with both compilers. */
export async function makeLibrary(cwd, manager, packages) {
  mkdirSync(cwd);
  const library = readFileSync(join(import.meta.dirname, "library.txt"), "utf8");
  const files = {
    "package.json": '{ "type": "module" }',
    "library.ts": library,
    "library.cts": library,
    ...LONE_ENTRIES,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const [command, ...args] = INSTALL[manager];
  const compilers = Object.entries(COMPILERS).map(([age, version]) => `${age}@${version}`);
  expect(await run(command, [...args, ...packages, ...compilers], { cwd })).toMatchObject({
    code: 0,
  });

  const generate = [
    "node_modules/surefetch/dist/cli/main.js",
    "generate",
    join(root, "test/openapi/released/shop.yaml"),
  ];
  for (const flags of [...MODES, ...annotatedModes])
    expect(await runNode([...generate, "--out", fileOf(flags), ...flags], { cwd })).toMatchObject({
      code: 0,
    });
}

/** Writes the declarations of `files`, and gives what the compiler has against them. */
export async function declare(cwd, age, files, options = {}) {
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    declaration: true,
    emitDeclarationOnly: true,
    outDir: "out",
    ...options,
  };
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  const { code, stdout, stderr } = await runNode([`node_modules/${age}/bin/tsc`], { cwd });
  return code ? stdout + stderr || "it failed" : "";
}
