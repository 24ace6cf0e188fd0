// Holds generated validators to the JSON Schema Test Suite, and the manual to the validators.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Ajv2020 } from "ajv/dist/2020.js";
import { failOn, printTable } from "../../../perf/support/report.ts";
import { scratchFolder, typeCheck } from "../../../perf/support/type-check.ts";
import { generate } from "../../../src/openapi/generate.ts";

const folder = join(process.argv[2] ?? ".", "../json-schema");
if (!existsSync(folder)) {
  console.error(
    `Skipped the JSON Schema Test Suite, as its draft2020-12 files are not in ${folder}`,
  );
  process.exit();
}

const ONE_OR_LIST =
  /^(items|prefixItems|(all|any|one)Of|not|if|then|else|contains|(additional|unevaluated)(Properties|Items))$/;
const BY_NAME = /^(properties|patternProperties|dependentSchemas|\$defs)$/;

/** A copy of a schema, with `change` made to it and to each schema inside it. */
function rewrite(schema, change) {
  if (Array.isArray(schema)) return schema.map((each) => rewrite(each, change));
  if (typeof schema !== "object") return schema;
  const inner = (keyword, value) =>
    BY_NAME.test(keyword)
      ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, rewrite(each, change)]))
      : ONE_OR_LIST.test(keyword)
        ? rewrite(value, change)
        : value;
  const copy = Object.fromEntries(
    Object.entries(schema).map(([keyword, value]) => [keyword, inner(keyword, value)]),
  );
  change(copy);
  return copy;
}

const EXCEPTION = "A schema with no `type` is read as an object";
function assumeType(node) {
  if (
    node.properties ||
    node.additionalProperties ||
    node.patternProperties ||
    node.required?.length
  )
    node.type ??= "object";
  if (node.items || node.prefixItems) node.type ??= "array";
}

/** Ajv's verdict, once the schema has had these changes. */
const fits = (schema, changes, data) =>
  new Ajv2020({ strict: false, validateFormats: false, ownProperties: true }).validate(
    changes.reduce(rewrite, schema),
    data,
  );

const manual = readFileSync("docs/generate.md", "utf8");
failOn([!manual.includes(EXCEPTION) && `the manual does not say: ${EXCEPTION}`]);

const scratch = scratchFolder();
const modules = [];

async function validatorFor(schema) {
  const [source, out] = ["json", "ts"].map((end) => join(scratch, `suite${modules.length}.${end}`));
  // With an $id, its pointers start from itself and not from the document.
  const Subject = typeof schema === "object" ? { $id: "subject", ...schema } : schema;
  writeFileSync(source, JSON.stringify({ openapi: "3.1.0", components: { schemas: { Subject } } }));
  // Without `bundle`, nothing outside the folder is read.
  const { code, warnings } = await generate({
    root: pathToFileURL(source),
    bundle: false,
    headers: [],
    include: [],
    exclude: [],
  });
  writeFileSync(out, code);
  modules.push(out);
  const { SubjectSchema } = await import(pathToFileURL(out).href);
  return { validate: SubjectSchema["~standard"].validate, isWarned: warnings.length > 0 };
}

function outcomeOf(schema, { data, valid }, { validate, isWarned }) {
  const isAccepted = !validate(data).issues;
  if (isAccepted === valid) return "agreed";
  if (valid) return fits(schema, [assumeType], data) ? undefined : "refused for want of a type";
  return isWarned ? "accepted with a warning" : undefined;
}

const NEEDS_REMOTE =
  /\$ref "(https:\/\/json-schema\.org\/|(http:\/\/localhost:1234\/\S*)?(tree|extendible-dynamic-ref|detached-dynamicref)\.json)/;

const counts = new Map();
const count = (outcome, more = 1) => counts.set(outcome, (counts.get(outcome) ?? 0) + more);
for (const file of readdirSync(folder).filter((name) => name.endsWith(".json"))) {
  for (const { description, schema, tests } of JSON.parse(
    readFileSync(join(folder, file), "utf8"),
  )) {
    try {
      const validator = await validatorFor(schema);
      for (const test of tests) {
        const outcome = outcomeOf(schema, test, validator);
        const fault = test.valid ? "refused" : "silently accepted";
        if (outcome) count(outcome);
        else failOn([`${file}: ${description}: ${test.description}: ${fault}`]);
      }
    } catch (thrown) {
      if (NEEDS_REMOTE.test(thrown.message)) count("skipped for a remote schema", tests.length);
      else failOn([`${file}: ${description}: ${thrown.message}`]);
    }
  }
}
failOn([!modules.length && `${folder} has no tests`]);
typeCheck(...modules);
printTable(
  `JSON Schema Test Suite, ${modules.length} schemas`,
  [...counts].map(([outcome, instances]) => ({ outcome, instances })),
);
