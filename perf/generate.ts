import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { failOn, machine, median, printTable } from "./support/report.ts";
import { scratchFolder, typeCheck } from "./support/type-check.ts";

const ROUNDS = 5;
const CHECK_LIMIT_S = 15;
const IMPORT_LIMIT_MS = 300;

const [document] = process.argv.slice(2);
if (!document) {
  console.error("Usage: pnpm perf:generate <OpenAPI document>");
  process.exit(2);
}

const folder = scratchFolder();
const [source, built] = [join(folder, "api.ts"), join(folder, "api.js")];
const runNode = (...args: string[]): string =>
  execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" });

function secondsOf(script: string, ...args: string[]): number {
  const start = performance.now();
  runNode(fileURLToPath(new URL(script, import.meta.url)), ...args);
  return (performance.now() - start) / 1000;
}

const rounds = Array.from({ length: ROUNDS }, () => {
  const ours = secondsOf("../dist/cli/main.js", "generate", document, "--out", source);
  const theirs = secondsOf(
    "node_modules/openapi-typescript/bin/cli.js",
    document,
    "-o",
    join(folder, "theirs.ts"),
  );
  writeFileSync(built, transformSync(readFileSync(source), { loader: "ts" }).code);
  // A fresh process, so the time includes loading valibot and surefetch/api.
  const timing = `const start = performance.now(); await import("${pathToFileURL(built)}"); console.log(String(performance.now() - start))`;
  return {
    ours,
    theirs,
    check: typeCheck(source).seconds,
    load: Number(runNode("--input-type=module", "-e", timing)),
  };
});
const [ours, theirs, check, load] = (["ours", "theirs", "check", "load"] as const).map((name) =>
  median(rounds.map((round) => round[name])),
) as [number, number, number, number];

console.log(machine());
printTable(`medians of ${ROUNDS} rounds`, [
  { step: "surefetch generate", time: `${ours.toFixed(1)} s` },
  { step: "openapi-typescript, types alone", time: `${theirs.toFixed(1)} s` },
  { step: "tsc on our output", time: `${check.toFixed(1)} s` },
  { step: "importing it, as JavaScript", time: `${load.toFixed(0)} ms` },
]);
failOn([
  ours > theirs && "it generates slower than openapi-typescript",
  check >= CHECK_LIMIT_S && `the output takes over ${CHECK_LIMIT_S} s to type-check`,
  load >= IMPORT_LIMIT_MS && `the output takes over ${IMPORT_LIMIT_MS} ms to import`,
]);
