import { pathToFileURL } from "node:url";
import { createApi } from "surefetch/api";
import { expect, test } from "vitest";
import { generate } from "../../src/openapi/generate.ts";
import {
  accepts,
  project,
  complaints,
  documentWith,
  generated,
  inJson,
  ref,
} from "../support/generate.ts";
import { formOf, json, serve } from "../support/server.ts";

const string = { type: "string" };
const listOf = (items) => ({ type: "array", items });
const object = (required, optional = {}) => ({
  type: "object",
  properties: { ...required, ...optional },
  required: Object.keys(required),
});
const tagged = (tag) => object({ kind: { anyOf: [{ const: tag }, { type: "null" }] } });
const matching = (pattern) => ({ type: "string", pattern });
const replying = (schema) => ({ get: { responses: { 200: inJson(schema) } } });

test("what servers mean by a schema is accepted, and its type stays readable", async () => {
  const cases = {
    User: [object({ name: string }), [{ name: "" }], [null]],
    Owner: [{ allOf: [ref("User"), { type: ["object", "null"] }] }, [null, { name: "" }], [{}]],
    Cat: [tagged("cat"), [], []],
    Dog: [tagged("dog"), [], []],
    Pet: [
      { oneOf: [ref("Cat"), ref("Dog")], discriminator: { propertyName: "kind" } },
      [{ kind: "cat" }, { kind: "dog" }, { kind: null }],
      [{ kind: "Cat" }, {}],
    ],
    Flagged: [matching("^[a-z]+$/i"), ["aB"], ["a1"]],
    Slashed: [matching("/^a+$/"), ["aa"], ["b"]],
    Word: [matching("^\\w+$"), ["Müller", "a_1"], ["a b"]],
    Slug: [matching("^[\\w-.\\_]+\\d$"), ["ü-.٣"], ["ü 1"]],
    Letters: [matching("^[^\\W_]+$"), ["Müller"], ["a_", "a-"]],
    Count: [{ type: "integer", minimum: 0 }, [2n ** 70n, 1], [-1n, 1.5, "1"]],
  };
  const entries = Object.entries(cases);
  const made = await generated(
    documentWith(Object.fromEntries(entries.map(([name, [schema]]) => [name, schema]))),
  );
  for (const [name, [, good, bad]] of entries)
    expect([
      name,
      [...good, ...bad].filter((each) => accepts(made.module[`${name}Schema`], each)),
    ]).toEqual([name, good]);
  const usage = "export const read = (owner: api.Owner, n: api.Count) => owner.name + (n + 1);";
  expect(complaints(made, usage)).toEqual([]);
});

test("a file is sent for a string with a media type, and a bigint for an integer", async () => {
  const schema = object({
    rows: { ...string, contentMediaType: "text/csv" },
    id: { type: "integer" },
  });
  const post = { requestBody: { content: { "multipart/form-data": { schema } } }, responses: {} };
  const { module } = await generated(documentWith({}, { "/": { post } }));
  const { url, requests } = await serve(json({}));
  const body = { rows: new File(["a,b"], "rows.csv"), id: 2n ** 64n };
  await createApi(module.endpoints, { baseUrl: url }).post("/", { body });
  const form = await formOf(requests[0]);
  expect([await form.get("rows").text(), form.get("id")]).toEqual(["a,b", "18446744073709551616"]);
});

test("with strict types, the types take those values too", async () => {
  const schema = object({
    rows: { ...string, contentMediaType: "text/csv" },
    id: { type: "integer" },
  });
  const post = {
    operationId: "upload",
    requestBody: { content: { "multipart/form-data": { schema } } },
  };
  const Owner = { allOf: [ref("User"), { type: ["object", "null"] }] };
  const made = project({
    "api.json": documentWith({ User: object({ name: string }), Owner }, { "/": { post } }),
  });
  const root = pathToFileURL(`${made.folder}/api.json`);
  made.write(
    "api.ts",
    (await generate({ root, headers: [], include: [], exclude: [], strictTypes: true })).code,
  );
  const usage = `export const owner: api.Owner = null;
    export const body: api.UploadBody = { rows: new Blob(), id: 1n };
    // @ts-expect-error
    export const name = (each: api.Owner) => each.name;`;
  expect(complaints(made, usage)).toEqual([]);
});

const shop = documentWith(
  {
    Tags: listOf(string),
    Cat: object({ kind: { const: "cat" }, mood: { enum: ["calm"] } }),
    Dog: object({ kind: { const: "dog" } }),
    Order: object(
      { id: { type: "integer", minimum: 1 }, tags: ref("Tags"), rows: listOf(listOf(string)) },
      {
        pet: { oneOf: [ref("Cat"), ref("Dog")] },
        cat: ref("Cat"),
        more: ref("Tags"),
        code: matching("^a$"),
      },
    ),
  },
  { "/order": replying(ref("Order")), "/orders": replying(listOf(ref("Order"))) },
);
const order = { id: 1, tags: [], rows: [] };

test("under --lenient, null is an empty list wherever the type has no null", async () => {
  const made = await generated(shop, "--lenient");
  const { url } = await serve(json(null), json([{ id: 1, tags: null, rows: [null], more: null }]));
  const api = createApi(made.module.endpoints, { baseUrl: url });
  expect((await api.get("/orders")).value).toEqual([]);
  expect((await api.get("/orders")).value).toEqual([{ id: 1, tags: [], rows: [[]], more: null }]);
  expect(complaints(made, "export const count = (o: api.Order) => o.tags.length;")).toEqual([]);
});

test("an error names the kind that came, and points to --lenient just where that passes", async () => {
  const [strict, lenient] = await Promise.all([generated(shop), generated(shop, "--lenient")]);
  const said = ({ module }, change) =>
    module.endpoints["GET /order"].responses[200]["~standard"].validate({ ...order, ...change })
      .issues?.[0].message;
  const excused = [
    { cat: null },
    { id: 0 },
    { tags: null },
    { code: "b" },
    { pet: { kind: "cat", mood: "sad" } },
  ];
  const wrong = [
    { id: null },
    { id: 0.5 },
    { id: 0, code: 1 },
    { pet: { kind: "cow" } },
    { cat: { kind: "cow", mood: "calm" } },
  ];
  const all = [...excused, ...wrong];
  expect(all.filter((change) => said(strict, change).includes("--lenient"))).toEqual(excused);
  expect(all.filter((change) => !said(lenient, change))).toEqual(excused);
  expect([null, "secret", []].map((cat) => said(strict, { cat, code: 1 }))).toEqual(
    ["null", "string", "Array"].map((kind) => `Invalid type: Expected Object but received ${kind}`),
  );
  expect(complaints(strict)).toEqual([]);
});

test("a rule that is not checked gets a warning, unless it could refuse nothing", async () => {
  const { stderr } = await generated(
    documentWith({
      Step: { type: "number", multipleOf: 2 },
      Unique: { ...listOf(string), uniqueItems: true },
      Closed: { ...object({}), additionalProperties: false },
      Overlap: { oneOf: [object({ a: string }), object({ b: string })] },
      QuietTypes: { oneOf: [string, { type: "number" }] },
      QuietTags: { oneOf: [object({ is: { const: 1 } }), object({ is: { const: 2 } })] },
      QuietNames: { type: "object", propertyNames: string },
    }),
  );
  for (const name of ["Step", "Unique", "Closed", "Overlap"]) expect(stderr).toContain(name);
  expect(stderr).not.toContain("Quiet");
});
