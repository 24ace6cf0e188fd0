import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { root, runNode, scratchFolder } from "./run.ts";

export const command = join(root, "dist/cli/main.js");

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

export const inJson = (schema) => ({ content: { "application/json": { schema } } });

export const documentWith = (schemas = {}, paths = {}) => ({
  openapi: "3.1.0",
  paths,
  components: { schemas },
});

/** A folder that holds these files, and the means to run the command in it. */
export function project(files = {}) {
  const folder = scratchFolder();
  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === "string" || Buffer.isBuffer(content)
        ? content
        : JSON.stringify(content, null, 1),
    );
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const out = join(folder, "api.ts");
  const output = () => (existsSync(out) ? readFileSync(out, "utf8") : undefined);
  const generate = async (source, ...flags) => ({
    ...(await runNode([command, "generate", source, "--out", "api.ts", ...flags], { cwd: folder })),
    output: output(),
  });
  return { folder, write, output, generate, load: () => import(out) };
}

/** Generates from one document, and loads the module. */
export async function generated(document, ...flags) {
  const made = project({ "api.json": document });
  const result = await made.generate("api.json", ...flags);
  if (result.code) throw new Error(result.stderr);
  return { ...made, ...result, module: await made.load() };
}

export const accepts = (schema, value) => !schema["~standard"].validate(value).issues;

const libraries = new Map();

/** Parses each library once, which is most of the time that a small program takes. */
function hostFor(options) {
  const host = ts.createCompilerHost(options);
  const getSourceFile = (path, ...rest) => {
    if (!/\/(node_modules|dist)\//.test(path)) return host.getSourceFile(path, ...rest);
    const key = path + JSON.stringify(options);
    if (!libraries.has(key)) libraries.set(key, host.getSourceFile(path, ...rest));
    return libraries.get(key);
  };
  return { ...host, getSourceFile };
}

/** What the compiler, at its strictest, has against the module and a program that uses it. */
export function complaints({ folder, write }, usage = "", overrides = {}) {
  write("use.ts", `import * as api from "./api.js";\nexport { api };\n${usage}`);
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    skipLibCheck: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  };
  Object.assign(options, overrides);
  const program = ts.createProgram([join(folder, "use.ts")], options, hostFor(options));
  return ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, start, messageText }) =>
        `${file?.text.slice(start, start + 60)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
}
