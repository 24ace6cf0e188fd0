import { createApi } from "surefetch/api";
import { sse } from "surefetch/stream";
import { expect, test } from "vitest";
import { complaints, documentWith, generated, inJson, project, ref } from "../support/generate.ts";
import { formOf, json, reply, serve } from "../support/server.ts";
import { events, outcomes } from "../support/streams.ts";

const string = { type: "string" };
const strings = { type: "array", items: string };
const having = (name, schema = string) => ({
  type: "object",
  properties: { [name]: schema },
  required: [name],
});
const bodyOf = (type, schema, more) => ({
  post: { requestBody: { required: true, content: { [type]: { schema, ...more } } } },
});

async function clientFor(document, ...handlers) {
  const made = await generated(document);
  const { url, requests } = await serve(...handlers);
  return { ...made, requests, api: createApi(made.module.endpoints, { baseUrl: url, retry: 0 }) };
}

test("parameters travel in their styles", async () => {
  const query = (name, schema, more) => ({ name, in: "query", schema, ...more });
  const parameters = [
    query("a", strings),
    query("b", strings, { explode: false }),
    query("c", strings, { style: "pipeDelimited" }),
    query("d", having("x"), { style: "deepObject", explode: true }),
    query("e", having("y")),
    query("f", undefined, inJson(having("z"))),
    query("g", { type: "integer", default: 1 }, { required: true }),
    { name: "X-Tags", in: "header", schema: strings },
    { name: "Authorization", in: "header", required: true, schema: string },
    { name: "sid", in: "cookie", schema: string },
  ];
  const path = {
    parameters: [{ name: "id", in: "path", schema: { type: "integer" } }],
    get: { parameters },
  };
  const { api, requests, stderr } = await clientFor(
    documentWith({}, { "/a/{id}/{undeclared}": path }),
    json(1),
  );
  const two = ["1", "2"];
  const call = (id) =>
    api.get("/a/{id}/{undeclared}", {
      params: { id, undeclared: "u" },
      headers: { "X-Tags": two },
      query: { a: two, b: two, c: two, d: { x: "1" }, e: { y: "1" }, f: { z: "1" } },
    });
  await call(7);
  expect([decodeURIComponent(requests[0].url), requests[0].headers["x-tags"]]).toEqual([
    '/a/7/u?b=1,2&c=1|2&d[x]=1&y=1&f={"z":"1"}&a=1&a=2',
    "1,2",
  ]);
  expect((await call("7")).error.target).toBe("params");
  expect(stderr).toContain('"sid" is a cookie');
});

test("bodies travel as their media types say", async () => {
  const made = await clientFor(
    documentWith(
      {},
      {
        "/json": bodyOf("application/merge-patch+json", having("a")),
        "/form": bodyOf(
          "application/x-www-form-urlencoded",
          { properties: { a: having("x"), b: having("y") } },
          { encoding: { a: { style: "deepObject" } } },
        ),
        "/files": bodyOf(
          "multipart/form-data",
          having("file", { type: "string", format: "binary" }),
        ),
        "/image": bodyOf("image/png"),
      },
    ),
    json(1),
  );
  const { api, requests } = made;
  await api.post("/json", { body: { a: "1" } });
  await api.post("/form", { body: { a: { x: "1" }, b: { y: "1" } } });
  await api.post("/image", { body: new Blob(["png"]) });
  expect(
    requests.map(({ headers, body }) => [headers["content-type"], decodeURIComponent(body)]),
  ).toEqual([
    ["application/merge-patch+json", '{"a":"1"}'],
    ["application/x-www-form-urlencoded", 'a[x]=1&b={"y":"1"}'],
    ["image/png", "png"],
  ]);
  await api.post("/files", { body: { file: new File(["hi"], "a.txt") } });
  expect((await formOf(requests[3])).get("file").name).toBe("a.txt");
  expect(complaints(made)).toEqual([]);
});

test("what a request cannot carry is refused: a file in JSON, and a null parameter", async () => {
  const parameters = [
    { name: "x-token", in: "header", schema: { anyOf: [string, { type: "null" }] } },
  ];
  const paths = {
    "/json": bodyOf("application/json", ref("Upload")),
    "/form": { parameters, ...bodyOf("multipart/form-data", ref("Upload")) },
  };
  const { api, stderr } = await clientFor(
    documentWith({ Upload: having("file", { format: "binary" }) }, paths),
    json(1),
  );
  const body = { file: new Blob(["a"]) };
  expect((await api.post("/form", { body })).ok).toBe(true);
  expect((await api.post("/form", { body, headers: { "x-token": null } })).error.target).toBe(
    "headers",
  );
  expect((await api.post("/json", { body })).error.target).toBe("body");
  expect(stderr).toContain("JSON cannot carry a file");
});

test("responses go by status, range and default, and are read by their type", async () => {
  const get = (responses) => ({ get: { responses } });
  const made = await clientFor(
    documentWith(
      {},
      {
        "/a": get({
          200: { content: { "application/xml": {}, ...inJson(having("ok")).content } },
          204: {},
          "4xx": inJson(having("client")),
          default: inJson(having("other")),
        }),
        "/text": get({ 200: { content: { "text/csv": {} } } }),
        "/image": get({ 200: { content: { "image/png": {} } } }),
        "/default": get({ default: inJson(having("ok")) }),
        "/silent": get({ 200: { description: "says nothing" } }),
      },
    ),
    (response, { headers }) =>
      reply(+(headers.status ?? 200), headers.body, {
        "content-type": headers.type ?? "application/json",
      })(response),
  );
  const call = (path, headers) => made.api.get(path, { headers });
  expect((await call("/a", { body: '{"ok":""}' })).value).toEqual({ ok: "" });
  expect(made.requests[0].headers.accept).toBe("application/json");
  expect(await call("/a", { status: 204 })).toMatchObject({ ok: true, value: null });
  for (const [status, data] of [
    [404, { client: "" }],
    [500, undefined],
  ]) {
    expect((await call("/a", { status, body: '{"client":""}' })).error.data).toEqual(data);
  }
  expect((await call("/text", { body: "1" })).value).toBe("1");
  expect((await call("/image", { body: "1" })).value).toBeInstanceOf(Blob);
  expect((await call("/default", { body: "{}" })).error.name).toBe("ValidationError");
  expect((await call("/silent", { body: "OK", type: "text/plain" })).value).toBe("OK");
  const usage = `import { createApi } from "surefetch/api";
    const result = await createApi(api.endpoints, {}).get("/a");
    if (result.ok && result.status === 200) result.value.ok satisfies string;
    if (result.error?.name === "HttpError" && result.error.status === 404) result.error.data?.client satisfies string | undefined;`;
  expect(complaints(made, usage)).toEqual([]);
});

test.each([
  [
    "frames",
    {
      type: "array",
      items: {
        oneOf: [
          {
            properties: {
              event: { const: "add" },
              data: { type: "string", contentSchema: ref("Add") },
            },
          },
        ],
      },
    },
  ],
  ["tagged data", { oneOf: [ref("Add"), having("type", { const: "end" })] }],
])("an event stream that is described by %s", async (_name, schema) => {
  const feed = { get: { responses: { 200: { content: { "text/event-stream": { schema } } } } } };
  const { api } = await clientFor(
    documentWith({ Add: having("type", { const: "add" }) }, { "/feed": feed }),
    events('event:add\ndata:{"type":"add"}\n\nevent:add\ndata:{}\n\n'),
  );
  expect(await outcomes(sse(api, "/feed", { reconnect: false }))).toEqual([
    { type: "add", data: { type: "add" }, id: "" },
    "ValidationError",
  ]);
});

test("Swagger 2.0, in several files", async () => {
  const { generate, load } = project({
    "api.yaml": `swagger: 2.0
paths:
  /pets: { $ref: "parts/pets.yaml" }
parameters:
  Tags: { name: tags, in: query, type: array, items: { type: string } }
definitions:
  Pet: { required: [name], properties: { name: { type: string, x-nullable: true } } }`,
    "parts/pets.yaml": `parameters: [{ $ref: "../api.yaml#/parameters/Tags" }]
put:
  parameters: [{ name: pet, in: body, required: true, schema: { $ref: "../api.yaml#/definitions/Pet" } }]
  responses: { 200: { schema: { $ref: "../api.yaml#/definitions/Pet" } } }
post:
  parameters: [{ name: ids, in: formData, type: array, items: { type: integer } }]
patch:
  parameters: [{ name: photo, in: formData, type: file }]`,
  });
  expect(await generate("api.yaml")).toMatchObject({
    code: 0,
    stderr: "",
    output: expect.stringContaining("body: PetSchema"),
  });
  const { url, requests } = await serve(json({ name: null }));
  const api = createApi((await load()).endpoints, { baseUrl: url });
  expect(
    (await api.put("/pets", { query: { tags: ["a", "b"] }, body: { name: "n" } })).value,
  ).toEqual({ name: null });
  await api.post("/pets", { body: { ids: [1, 2] } });
  await api.patch("/pets", { body: { photo: new Blob(["p"]) } });
  expect(requests.slice(0, 2).map((seen) => `${seen.url} ${seen.body}`)).toEqual([
    '/pets?tags=a,b {"name":"n"}',
    "/pets ids=1,2",
  ]);
  expect((await formOf(requests[2])).get("photo").size).toBe(1);
});

test("a bent document still generates, and no operation is dropped in silence", async () => {
  const made = await generated({
    openapi: 3,
    webhooks: { ping: {} },
    paths: {
      "no-slash": { GET: null, connect: { responses: {} } },
      "/no-slash": { get: {}, put: { parameters: [null, {}], responses: { 101: {}, 200: null } } },
      "/empty": null,
    },
  });
  expect(Object.keys(made.module.endpoints)).toEqual(["GET /no-slash", "PUT /no-slash"]);
  for (const words of [
    "connect: an endpoint cannot have this method",
    "declared twice",
    "webhooks",
    "101",
  ])
    expect(made.stderr).toContain(words);
  expect(complaints(made)).toEqual([]);
});
