// Runs the public HTTP cache suite on loopback, for httpCache and for undici's cache.
// `--failures` lists what httpCache does not pass.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import handleConfig from "http-cache-tests/server/handle-config.mjs";
import handleState from "http-cache-tests/server/handle-state.mjs";
import handleTest from "http-cache-tests/server/handle-test.mjs";
import suites from "http-cache-tests/tests/index.mjs";

/** The figures in docs/caching.md. */
const FLOOR = { required: 136, optimal: 53 };

// The suite's own server listens on every interface, so its handlers get one of ours.
const handlers = { config: handleConfig, state: handleState, test: handleTest };
const server = createServer((request, response) => {
  const [, kind, ...path] = request.url.split("?")[0].split("/");
  if (Object.hasOwn(handlers, kind)) handlers[kind](path, request, response);
  else response.writeHead(404).end();
});
await once(server.listen(0, "127.0.0.1"), "listening");

const pathTo = (file) => fileURLToPath(new URL(file, import.meta.url));

async function resultsOf(name) {
  const base = `http://127.0.0.1:${server.address().port}`;
  const command = [...process.execArgv, pathTo("contend.ts"), name, base];
  return JSON.parse((await promisify(execFile)(process.execPath, command)).stdout);
}

const [ours, undici] = await Promise.all(["httpCache", "undici"].map(resultsOf));
server.close();
const chrome = JSON.parse(
  readFileSync(pathTo("node_modules/http-cache-tests/results/chrome.json")),
);

const tests = suites.flatMap((suite) => suite.tests).filter((test) => !test.browser_skip);
const ofKind = (wanted) => tests.filter(({ kind = "required" }) => kind === wanted);
const passes = (results, { id }) => results[id] === true;
/** As the suite's site counts: a pass stands only if the tests that it depends on pass too. */
const passesInFull = (results, test) =>
  passes(results, test) &&
  (test.depends_on ?? []).every((id) =>
    passesInFull(results, tests.find((other) => other.id === id) ?? { id }),
  );

function score(results) {
  const count = (kind, rule) => ofKind(kind).filter((test) => rule(results, test)).length;
  return {
    required: count("required", passes),
    optimal: count("optimal", passes),
    "required, with dependencies": count("required", passesInFull),
    "optimal, with dependencies": count("optimal", passesInFull),
  };
}

const scores = {
  httpCache: score(ours),
  undici: score(undici),
  "Chrome, as published": score(chrome),
};
console.log(
  `Of ${ofKind("required").length} required and ${ofKind("optimal").length} optimal tests:`,
);
console.table(scores);

if (process.argv.includes("--failures")) {
  for (const { id, kind = "required" } of tests.filter((test) => !passes(ours, test))) {
    console.log(
      `${kind} ${id}${passes(undici, { id }) ? " (undici passes)" : ""}: ${ours[id]?.[1]}`,
    );
  }
}

for (const [column, passed] of Object.entries(scores.httpCache)) {
  const needed = Math.max(scores.undici[column] + 1, FLOOR[column] ?? 0);
  if (passed >= needed) continue;
  console.error(`httpCache passes ${passed} (${column}), and must pass ${needed}`);
  process.exitCode = 1;
}
