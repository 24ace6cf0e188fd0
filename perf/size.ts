import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, type BuildOptions } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { modulesIn } from "./support/bundled-modules.ts";
import { failOn, printTable } from "./support/report.ts";
import { scratchFolder } from "./support/type-check.ts";

/** The most gzipped bytes allowed. Each is set from the report's "measured + 5%" column. */
const BUDGETS = {
  "mini getJson": 5784,
  "mini entry": 7950,
  getJson: 12922,
  "getJson + postJson": 14843,
  "the five that combine calls": 3092,
  createClient: 17186,
  "root entry": 22112,
  "node getJson": 25085,
  "createClient + api": 22112,
  sse: 21100,
  ndjson: 18532,
  paginate: 18948,
  bearerAuth: 1940,
  cache: 9454,
  progress: 1749,
  logger: 851,
  resilience: 8355,
  telemetry: 5543,
  query: 22883,
  "query + react": 23897,
  "query + vue": 24033,
  observe: 7237,
};
const HEADROOM_PERCENT = 5;

interface Bundle {
  imports: Record<string, string>;
  /** Modules that must not be in it. */
  without?: RegExp;
}

const ours: Record<keyof typeof BUDGETS, Bundle> = {
  "mini getJson": { imports: { "surefetch/mini": "{ getJson }" }, without: /client|hosts|to-json/ },
  "mini entry": { imports: { "surefetch/mini": "*" }, without: /client|hosts|neverthrow/ },
  getJson: { imports: { surefetch: "{ getJson }" }, without: /neverthrow|encode-body|compose/ },
  "getJson + postJson": { imports: { surefetch: "{ getJson, postJson }" }, without: /neverthrow/ },
  "the five that combine calls": {
    imports: { surefetch: "{ allResults, mapResults, settleResults, runResults, pollResult }" },
    without: /neverthrow|define-call/,
  },
  createClient: { imports: { surefetch: "{ createClient }" }, without: /neverthrow/ },
  "root entry": { imports: { surefetch: "*" } },
  "node getJson": { imports: { "surefetch/node": "{ getJson }" }, without: /neverthrow/ },
  "createClient + api": {
    imports: { surefetch: "{ createClient }", "surefetch/api": "*" },
    without: /neverthrow/,
  },
  sse: { imports: { "surefetch/stream": "{ sse }" }, without: /neverthrow|create-api|paginate/ },
  ndjson: { imports: { "surefetch/stream": "{ ndjson }" }, without: /neverthrow|eventsource/ },
  paginate: { imports: { "surefetch/stream": "{ paginate }" }, without: /neverthrow|eventsource/ },
  bearerAuth: {
    imports: { "surefetch/middleware": "{ bearerAuth }" },
    without: /define-call|neverthrow/,
  },
  cache: { imports: { "surefetch/middleware": "{ cache }" }, without: /define-call|neverthrow/ },
  progress: {
    imports: { "surefetch/middleware": "{ progress }" },
    without: /define-call|neverthrow/,
  },
  logger: { imports: { "surefetch/middleware": "{ logger }" }, without: /define-call|neverthrow/ },
  resilience: { imports: { "surefetch/resilience": "*" }, without: /define-call|neverthrow/ },
  telemetry: { imports: { "surefetch/otel": "*" }, without: /define-call|neverthrow/ },
  query: { imports: { "surefetch/query": "*" }, without: /neverthrow|create-api/ },
  "query + react": {
    imports: { "surefetch/query": "*", "surefetch/react": "*" },
    without: /neverthrow|vue/,
  },
  "query + vue": {
    imports: { "surefetch/query": "*", "surefetch/vue": "*" },
    without: /neverthrow|src.react/,
  },
  observe: { imports: { "surefetch/observe": "*" }, without: /define-call|neverthrow/ },
};

const peers: Record<string, Bundle> = {
  "fetch-safe getJson": { imports: { "fetch-safe": "{ getJson }" } },
  "up-fetch": { imports: { "up-fetch": "{ up }" } },
  ofetch: { imports: { ofetch: "{ ofetch }" } },
  ky: { imports: { ky: "{ default }" } },
  axios: { imports: { axios: "{ default }" } },
};

function optionsFor({ imports }: Bundle): BuildOptions {
  const contents = Object.entries(imports)
    .map(([from, names]) => `export ${names} from ${JSON.stringify(from)};`)
    .join("");
  return {
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    // The optional peers are the user's own choice, and are not counted.
    external: ["node:*", "undici", "react", "vue", "@tanstack/*", "@opentelemetry/api"],
    bundle: true,
    format: "esm",
    target: "es2022",
  };
}

async function measure(bundle: Bundle): Promise<{ minified: number; gzipped: number }> {
  const { outputFiles } = await build({ ...optionsFor(bundle), minify: true, write: false });
  const code = outputFiles[0]!.contents;
  return { minified: code.length, gzipped: gzipSync(code, { level: 9 }).length };
}

// A name in `without` that no module has, after a file is renamed, could never fail.
const everyEntry = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath, index) => [manifest.name + subpath.slice(1), `* as entry${index}`]);
const everyModule = await modulesIn(optionsFor({ imports: Object.fromEntries(everyEntry) }));
const banned = new Set(
  Object.values(ours).flatMap(({ without }) => without?.source.split("|") ?? []),
);
failOn(
  [...banned].map(
    (name) => !everyModule.some((path) => path.match(name)) && `no module is named ${name}`,
  ),
);

const rows = [];
for (const [name, bundle] of Object.entries(ours)) {
  const budget = BUDGETS[name as keyof typeof BUDGETS];
  const { minified, gzipped } = await measure(bundle);
  const modules = await modulesIn(optionsFor(bundle));
  const stray = modules.find((path) => bundle.without?.test(path));
  const withHeadroom = Math.ceil((gzipped * (100 + HEADROOM_PERCENT)) / 100);
  rows.push({
    import: name,
    minified,
    gzipped,
    budget,
    [`measured + ${HEADROOM_PERCENT}%`]: withHeadroom,
  });
  failOn([gzipped > budget && `${name} is over its budget`, !!stray && `${name} holds ${stray}`]);
}
printTable("bytes, bundled by esbuild and gzipped at level 9", rows);

const peerRows = [];
for (const [name, bundle] of Object.entries(peers)) {
  const { minified, gzipped } = await measure(bundle);
  peerRows.push({ import: name, minified, gzipped });
}
printTable("other clients, measured the same way", peerRows);

/** Simple operations of large APIs. Stripe's error refers to most of its other schemas. */
const OPERATIONS = {
  "stripe-2021.yaml": ["getBalance"],
  "discord.json": ["getGateway", "getMyUser"],
};
const OPERATION_TARGET = 15_000;

async function measureOperations(documents: string): Promise<void> {
  const command = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
  const out = join(scratchFolder(), "api.ts");
  const client = { "surefetch/api": "{ createApi }" };
  const sizeWith = async (name: string): Promise<number> =>
    (await measure({ imports: { ...client, [out]: `{ ${name} }` } })).gzipped;
  const core = (await measure({ imports: client })).gzipped;
  const operationRows = [];
  for (const [document, names] of Object.entries(OPERATIONS)) {
    for (const flags of [["--functions"], ["--functions", "--types-only"]]) {
      const args = [command, "generate", join(documents, document), "--out", out, ...flags];
      execFileSync(process.execPath, args, { stdio: "pipe" });
      const whole = await sizeWith("endpoints");
      for (const name of names) {
        const total = await sizeWith(name);
        operationRows.push({
          operation: `${document} ${name}`,
          validators: flags.includes("--types-only") ? "no" : "yes",
          total,
          "createApi alone": core,
          "own share": total - core,
          [`over ${OPERATION_TARGET} by`]: Math.max(0, total - OPERATION_TARGET),
          "all endpoints": whole,
        });
        failOn([total >= whole && `${name} bundles all of ${document}`]);
      }
    }
  }
  printTable("one generated function, gzipped; its own share includes valibot", operationRows);
}

const documents =
  process.argv[2] ?? fileURLToPath(new URL("../../shared/data/openapi", import.meta.url));
if (existsSync(documents)) await measureOperations(documents);
else console.log(`Generated functions were not measured: there is no folder ${documents}`);
