import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { failOn, printTable } from "./support/report.ts";

interface Bundle {
  imports: Record<string, string>;
  /** The most gzipped bytes allowed. */
  budget?: number;
  /** The most gzipped bytes that it may add to `createClient`. */
  adds?: number;
  /** Modules that must not be in it. */
  without?: RegExp;
}

const bundles: Bundle[] = [
  { imports: { surefetch: "{ getJson }" }, budget: 4000, without: /neverthrow|encode-body/ },
  { imports: { surefetch: "{ getJson, postJson }" }, budget: 4900, without: /neverthrow/ },
  { imports: { surefetch: "{ createClient }" }, budget: 6700, without: /neverthrow/ },
  { imports: { surefetch: "*" }, budget: 9500 },
  { imports: { "surefetch/node": "{ getJson }" }, budget: 9500, without: /neverthrow/ },
  {
    imports: { surefetch: "{ createClient }", "surefetch/api": "*" },
    adds: 1500,
    without: /neverthrow/,
  },
  {
    imports: { "surefetch/stream": "{ sse }" },
    budget: 10_000,
    without: /neverthrow|create-api|paginate/,
  },
  {
    imports: { "surefetch/stream": "{ ndjson }" },
    budget: 8000,
    without: /neverthrow|eventsource/,
  },
  {
    imports: { "surefetch/stream": "{ paginate }" },
    budget: 8500,
    without: /neverthrow|eventsource/,
  },
  ...Object.entries({ bearerAuth: 900, cache: 2300, progress: 1300, logger: 800 }).map(
    ([name, budget]) => ({
      imports: { "surefetch/middleware": `{ ${name} }` },
      budget,
      without: /run-pipeline|neverthrow/,
    }),
  ),
  { imports: { "surefetch/query": "*" }, budget: 9500, without: /neverthrow|create-api/ },
  {
    imports: { "surefetch/query": "*", "surefetch/react": "*" },
    budget: 10_500,
    without: /neverthrow|vue/,
  },
  {
    imports: { "surefetch/query": "*", "surefetch/vue": "*" },
    budget: 10_500,
    without: /neverthrow|react/,
  },
  { imports: { "surefetch/observe": "*" }, budget: 5500, without: /run-pipeline|neverthrow/ },
  { imports: { "fetch-safe": "{ getJson }" } },
  { imports: { "up-fetch": "{ up }" } },
  { imports: { ofetch: "{ ofetch }" } },
  { imports: { ky: "{ default }" } },
  { imports: { axios: "{ default }" } },
];

async function measure({
  imports,
}: Bundle): Promise<{ minified: number; gzipped: number; modules: string[] }> {
  const contents = Object.entries(imports)
    .map(([from, names]) => `export ${names} from "${from}";`)
    .join("");
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    // The optional peers are the user's own choice, and are not counted.
    external: ["node:*", "undici", "react", "vue", "@tanstack/*"],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
    metafile: true,
  });
  const code = outputFiles[0]!.contents;
  const inputs = Object.entries(Object.values(metafile.outputs)[0]!.inputs);
  return {
    minified: code.length,
    gzipped: gzipSync(code, { level: 9 }).length,
    modules: inputs.filter(([, input]) => input.bytesInOutput > 0).map(([path]) => path),
  };
}

const core = await measure({ imports: { surefetch: "{ createClient }" } });
const rows = [];
for (const bundle of bundles) {
  const { imports, adds, budget = adds && core.gzipped + adds, without } = bundle;
  const name = Object.entries(imports)
    .map(([from, names]) => `${from} ${names}`)
    .join(" + ");
  const { minified, gzipped, modules } = await measure(bundle);
  const stray = modules.find((path) => without?.test(path));
  rows.push({ import: name, minified, gzipped, budget: budget ?? "" });
  failOn([
    gzipped > (budget ?? Infinity) && `${name} is over its budget`,
    !!stray && `${name} holds ${stray}`,
  ]);
}
printTable("bytes, bundled by esbuild and gzipped at level 9", rows);
