import { createApi } from "surefetch/api";
import { expect, test } from "vitest";
import { formOf, json, reply, serve } from "../support/server.ts";
import { transport } from "../support/transport.ts";

async function send(endpoint, input, handler = json(null), defaults = {}) {
  const { url, requests } = await serve(handler);
  const api = createApi({ "POST /{id}": endpoint }, { baseUrl: url, ...transport, ...defaults });
  const result = await api.post("/{id}", { params: { id: "a" }, ...input });
  return { ...requests[0], result };
}

test.each([
  ["form", ["a", "b"], "c=a&c=b"],
  ["form", { r: 1, g: 2 }, "r=1&g=2"],
  ["comma", ["a,b", "c"], "c=a%2Cb,c"],
  ["comma", { r: 1, g: 2, b: undefined }, "c=r,1,g,2"],
  ["comma", "plain", "c=plain"],
  ["space", ["a", "b"], "c=a%20b"],
  ["pipe", ["a", "b"], "c=a%7Cb"],
  ["deepObject", { r: 1, in: ["x"] }, "c%5Br%5D=1&c%5Bin%5D%5B0%5D=x"],
  ["json", { a: "&" }, "c=%7B%22a%22%3A%22%26%22%7D"],
  ["json", "text", "c=%22text%22"],
])("the %s style writes %j as %s", async (style, c, expected) => {
  const inQuery = await send(
    { styles: { query: { c: style } } },
    { query: { c, z: [1, 2], none: undefined } },
  );
  expect(inQuery.url).toBe(`/a?${expected}&z=1&z=2`);
  const inBody = await send(
    { bodyAs: "urlencoded", styles: { body: { c: style } } },
    { body: { c } },
  );
  expect(inBody).toMatchObject({
    body: expected,
    headers: { "content-type": "application/x-www-form-urlencoded" },
  });
});

test("lists in the path and in headers are joined by commas, or written as JSON", async () => {
  const seen = await send(
    { styles: { headers: { filter: "json" } } },
    { params: { id: [1, 2] }, headers: { tags: ["a", "b"], filter: { a: 1 }, since: new Date(0) } },
  );
  expect(decodeURIComponent(seen.url)).toBe("/1,2");
  expect(seen.headers).toMatchObject({
    tags: "a,b",
    filter: '{"a":1}',
    since: "1970-01-01T00:00:00.000Z",
  });
});

test("a multipart body carries files and styled fields", async () => {
  const body = { file: new File(["hi"], "a.txt"), meta: { a: 1 }, tags: ["x", "y"] };
  const form = await formOf(
    await send({ bodyAs: "multipart", styles: { body: { tags: "json" } } }, { body }),
  );
  expect([form.get("file").name, form.get("meta"), form.get("tags")]).toEqual([
    "a.txt",
    '{"a":1}',
    '["x","y"]',
  ]);
});

test.each([["a,b"], [new Blob(["a,b"])], [new TextEncoder().encode("a,b")]])(
  "a binary body goes as it is",
  async (body) => {
    expect(await send({ bodyAs: "binary", contentType: "text/csv" }, { body })).toMatchObject({
      body: "a,b",
      headers: { "content-type": "text/csv" },
    });
  },
);

test("a JSON body is JSON whatever the client's usual content type is", async () => {
  const headers = { "content-type": "application/x-www-form-urlencoded" };
  expect(await send({ bodyAs: "json" }, { body: { a: 1 } }, undefined, { headers })).toMatchObject({
    body: '{"a":1}',
    headers: { "content-type": "application/json" },
  });
});

test("an endpoint's accept comes between the client's and the call's", async () => {
  const headers = { accept: "text/csv" };
  expect((await send({ accept: "text/xml" }, {}, undefined, { headers })).headers.accept).toBe(
    "text/xml",
  );
  expect((await send({ accept: "text/xml" }, { headers })).headers.accept).toBe("text/csv");
  expect((await send({}, {}, undefined, { headers })).headers.accept).toBe("text/csv");
});

test("a reply is read as the endpoint says", async () => {
  const text = reply(200, "[1]", { "content-type": "text/plain" });
  const valueAs = async (as, handler = text) => (await send({ as }, {}, handler)).result.value;
  expect(await valueAs("json")).toEqual([1]);
  expect(await valueAs("text")).toBe("[1]");
  expect(await (await valueAs("blob")).text()).toBe("[1]");
  expect([
    await valueAs("auto"),
    await valueAs("auto", json([1])),
    await valueAs("auto", reply(204)),
  ]).toEqual(["[1]", [1], null]);
});
