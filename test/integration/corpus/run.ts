import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { failOn, printTable } from "../../../perf/support/report.ts";
import { scratchFolder, typeCheck } from "../../../perf/support/type-check.ts";
import { execFileSync } from "node:child_process";
import { readExamples } from "./examples.ts";
import { roundTrip } from "./round-trip.ts";

const [folder] = process.argv.slice(2);
// A document in several files has a folder of its own.
const documents = (folder && existsSync(folder) ? readdirSync(folder) : [])
  .flatMap((name) =>
    /\.(json|ya?ml)$/.test(name)
      ? [name]
      : ["json", "yaml", "yml"].map((extension) => join(name, `openapi.${extension}`)),
  )
  .filter((name) => existsSync(join(folder, name)));
if (!documents.length) {
  console.error("Usage: pnpm test:corpus <folder of OpenAPI documents>");
  process.exit(2);
}

const scratch = scratchFolder();
const trips = [];

async function check(name, index) {
  const file = join(folder, name);
  const outputs = [[], ["--types-only"]].map((flags) => {
    const out = join(scratch, `${index}${flags}.ts`);
    execFileSync(process.execPath, ["dist/cli/main.js", "generate", file, "--out", out, ...flags], {
      stdio: "pipe",
    });
    failOn([/^\s*\/[/*]+\s*@ts-/m.test(readFileSync(out, "utf8")) && `${name} turns a check off`]);
    return out;
  });
  typeCheck(...outputs);
  const [{ endpoints }, typesOnly] = await Promise.all(
    outputs.map((out) => import(pathToFileURL(out).href)),
  );
  const generated = await import(pathToFileURL(outputs[0]).href);
  // Validators are built on first use, so loading alone would not run them.
  for (const schema of Object.values(generated)) schema["~standard"]?.validate({});

  const { operationCount, examples } = await readExamples(file);
  failOn(
    [endpoints, typesOnly.endpoints].map(
      (each) => Object.keys(each).length !== operationCount && `${name} lost an operation`,
    ),
  );
  let contradictions = 0;
  for (const { key, status, value, objection } of examples) {
    const schema = endpoints[key].responses?.[status] ?? endpoints[key].response;
    const { issues } = await schema["~standard"].validate(value);
    if (!issues) continue;
    const reason = objection();
    failOn([
      !reason && `${name}: ${key} refuses its sound ${status} example: ${issues[0].message}`,
    ]);
    if (reason)
      console.log(`${name}: the ${status} example of ${key} contradicts its schema: ${reason}`);
    contradictions++;
  }
  const { faults, ...totals } = await roundTrip(file, endpoints);
  failOn(faults.map((fault) => `${name}: ${fault}`));
  trips.push({
    document: name,
    exercised: totals.exercised,
    "no valid sample": totals.unsampled,
    calls: totals.calls,
    "replies with no sample": totals.unsampledReplies,
    "refused or changed": faults.length,
  });
  return { document: name, endpoints: operationCount, examples: examples.length, contradictions };
}

const rows = [];
for (const [index, name] of documents.entries()) {
  try {
    rows.push(await check(name, index));
  } catch (thrown) {
    failOn([`${name}: ${thrown.message}`]);
  }
}
if (rows.length) printTable("generated, compiled under strict, and loaded", rows);
if (trips.length) printTable("operations called with valid requests and replies", trips);

await import("./json-schema.ts");
