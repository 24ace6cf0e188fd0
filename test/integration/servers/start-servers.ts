import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { command } from "../../support/generate.ts";
import { root, runNode, start } from "../../support/run.ts";

const here = import.meta.dirname;
const python = process.env.FASTAPI_PYTHON ?? join(root, ".scratch/fastapi/bin/python");
const ADDRESS = /http:\/\/127\.0\.0\.1:\d+(?=\s)/;

const servers = {
  nest: { program: process.execPath, args: ["app.gen.js"], document: "/docs-json" },
  fastify: { program: process.execPath, args: ["--import", "tsx", "app.ts"] },
  hono: { program: process.execPath, args: ["--import", "tsx", "app.ts"] },
  fastapi: { program: python, args: "-m uvicorn app:app --host 127.0.0.1 --port 0".split(" ") },
};

/** Nest reads types from decorator metadata, which TypeScript writes and tsx does not. */
function buildNest() {
  const { outputText } = ts.transpileModule(readFileSync(join(here, "nest/app.ts"), "utf8"), {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ES2022,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    },
  });
  writeFileSync(join(here, "nest/app.gen.js"), outputText);
}

async function generate(url, cwd, out, ...flags) {
  rmSync(join(cwd, out), { force: true });
  const { code, stderr } = await runNode([command, "generate", url, "--out", out, ...flags], {
    cwd,
  });
  if (code) throw new Error(`${join(cwd, out)} was not generated:\n${stderr}`);
}

/**
 * Starts each app, and generates two modules beside it from the document that it serves:
 * `api.gen.ts` with no flag, and `strict.gen.ts` for the types that only `--strict-types` gives.
 */
export default async function startServers({ provide }) {
  if (!existsSync(python)) {
    throw new Error(
      `There is no Python at ${python}. Create it with the micromamba command in .ci/run, ` +
        "or set FASTAPI_PYTHON to the path of one that has FastAPI, uvicorn and python-multipart.",
    );
  }
  buildNest();

  const running = [];
  const stopAll = async () => void (await Promise.all(running.map(({ stop }) => stop())));
  const outcomes = await Promise.allSettled(
    Object.entries(servers).map(async ([name, { program, args, document = "/openapi.json" }]) => {
      const cwd = join(here, name);
      const server = await start(program, args, ADDRESS, { cwd });
      running.push(server);
      provide(name, server.match[0]);
      const url = server.match[0] + document;
      await generate(url, cwd, "api.gen.ts");
      await generate(url, cwd, "strict.gen.ts", "--strict-types");
    }),
  );
  const failure = outcomes.find(({ status }) => status === "rejected");
  if (!failure) return stopAll;
  await stopAll();
  throw failure.reason;
}
