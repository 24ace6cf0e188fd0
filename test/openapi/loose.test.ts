import { createApi } from "surefetch/api";
import { sse } from "surefetch/stream";
import { mockApi } from "surefetch/testing";
import { expect, test } from "vitest";
import { complaints, documentWith, generated, inJson } from "../support/generate.ts";
import { json, reply, serve } from "../support/server.ts";
import { events, outcomes } from "../support/streams.ts";

const string = { type: "string" };
const count = { type: "object", properties: { n: { type: "number" } }, required: ["n"] };
const giving = (response) => ({ get: { responses: { 200: response } } });
const streaming = (media) => giving({ content: { "text/event-stream": media } });
const data = { ...string, contentMediaType: "application/json", contentSchema: count };

const document = documentWith(
  {},
  {
    "/ticks": streaming({ schema: count }),
    "/frames": streaming({ itemSchema: { properties: { data, event: string, id: string } } }),
    "/silent": giving({}),
    "/empty": giving(inJson({})),
    "/string": giving(inJson(string)),
    "/enum": giving(inJson({ enum: ["up", "down"] })),
    "/count": giving(inJson(count)),
  },
);

let loaded;

async function apiFor(handler) {
  loaded ??= (await generated(document)).module;
  const { url } = await serve(handler);
  return createApi(loaded.endpoints, { baseUrl: url, retry: 0 });
}

const get = async (path, type, body, input) =>
  (await apiFor(reply(200, body, { "content-type": type }))).get(path, input);

test.each([
  ["/ticks", { type: "message", name: "tick", data: { n: 1 }, id: "" }],
  ["/frames", { type: "tick", data: '{"n":1}', json: { n: 1 }, id: "" }],
])("a schema that names no event covers every event of %s", async (path, first) => {
  const api = await apiFor(
    events('event:tick\ndata:{"n":1}\n\nevent:ping\ndata:\n\nevent:tick\ndata:{}\n\n'),
  );
  const seen = await outcomes(sse(api, path, { reconnect: false }));
  expect(seen).toEqual([first, "ValidationError"]);
});

test.each(["/silent", "/empty"])("%s is read as its content type says", async (path) => {
  const bytes = Buffer.from([0x89, 0xff, 0]);
  for (const type of ["image/png", "application/octet-stream"])
    expect((await get(path, type, bytes)).value).toMatchObject({ size: 3, type });
  expect((await get(path, "text/csv", "1")).value).toBe("1");
  expect((await get(path, "application/json", "[1]")).value).toEqual([1]);
  expect((await get(path, "application/json", "[1")).error.name).toBe("ParseError");
  expect((await get(path, "text/csv", "a,b", { as: "blob" })).value.size).toBe(3);
});

test.each([
  ["/string", "text/html", "Hello", "Hello"],
  ["/string", "text/plain", "123", "123"],
  ["/string", "text/plain", "", ""],
  ["/string", "text/plain", '"quoted"', "quoted"],
  ["/string", "application/json", '"a"', "a"],
  ["/string", "application/json", "bare", "bare"],
  ["/string", "application/json", "{}", undefined],
  ["/enum", "text/plain", "up", "up"],
  ["/empty", "text/plain", "[1]", [1]],
  ["/silent", "application/x-json", "[1]", [1]],
  ["/silent", "application/x-ndjson", "1\n2", "1\n2"],
  ["/silent", "text/plain", "[1]", "[1]"],
])("%s, sent as %s with the body %j", async (path, type, body, value) => {
  expect((await get(path, type, body)).value ?? undefined).toEqual(value);
});

test("null is left out of a form only where the endpoint says so", async () => {
  const { url, requests } = await serve(json(1));
  const api = createApi(
    {
      "POST /absent": { bodyAs: "urlencoded", nullAs: "absent" },
      "POST /empty": { bodyAs: "urlencoded" },
    },
    { baseUrl: url },
  );
  const input = { query: { a: null }, body: { a: null, b: [1, null] } };
  await api.post("/absent", input);
  await api.post("/empty", input);
  expect(requests.map((seen) => `${seen.url} ${seen.body}`)).toEqual([
    "/absent?a= b=1",
    "/empty?a= a=&b=1&b=",
  ]);
});

test("a generated form leaves null out, and a mock may send a file", async () => {
  const schema = { properties: { age: { type: ["integer", "null"] }, name: string } };
  const content = { "application/x-www-form-urlencoded": { schema } };
  const { module } = await generated(
    documentWith({}, { "/a": { post: { requestBody: { content }, responses: { 200: {} } } } }),
  );
  const { url, requests } = await serve(json(1));
  const input = { body: { age: null, name: "n" } };
  await createApi(module.endpoints, { baseUrl: url }).post("/a", input);
  expect(requests[0].body).toBe("name=n");
  const mocked = mockApi(module.endpoints, {
    "POST /a": () => new Response("a,b", { headers: { "content-type": "text/csv" } }),
  });
  expect((await mocked.post("/a", input)).value).toBe("a,b");
});

test("a chosen format and covered events are typed", async () => {
  const usage = `import { createApi, defineOperation } from "surefetch/api";
import { sse, type SseEvent } from "surefetch/stream";
const client = createApi(api.endpoints, {});
const download = defineOperation("GET /a", () => ({ as: "detect" }));
export const files: (Blob | null | undefined)[] = [
  (await client.get("/silent", { as: "blob" })).value,
  (await client.call("GET /empty", { as: "blob" })).value,
  (await download(client, { as: "blob" })).value,
  // @ts-expect-error
  (await client.get("/silent")).value,
];
// @ts-expect-error
await client.get("/count", { as: "blob" });
for await (const [event] of sse(client, "/ticks"))
  if (event) event satisfies SseEvent<"message", { n: number }>;
for await (const [event] of sse(client, "/frames"))
  if (event) [event.data, event.json.n] satisfies [string, number];`;
  expect(complaints(await generated(document), usage)).toEqual([]);
});
