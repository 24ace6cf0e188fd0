import { Readable } from "node:stream";
import { del, getJson, patchJson, postJson, putJson, request } from "surefetch";
import { expect, test } from "vitest";
import { onMini, rootRows } from "../support/entry.ts";
import { formOf, json, serve } from "../support/server.ts";

const echo = (response, { method, body, headers }) =>
  json([method, headers["content-type"] ?? null, body])(response);

test.each([0, false, "", null, "text", { a: ["é"] }])("%j goes as JSON", async (body) => {
  const { url } = await serve(echo);
  for (const [method, helper] of Object.entries({
    POST: postJson,
    PUT: putJson,
    PATCH: patchJson,
  })) {
    expect((await helper(url, body)).value).toEqual([
      method,
      "application/json",
      JSON.stringify(body),
    ]);
  }
});

test("no body means no content type", async () => {
  const { url } = await serve(echo);
  expect((await del(url)).value).toEqual(["DELETE", null, ""]);
  expect((await postJson(url)).value).toEqual(["POST", null, ""]);
  expect((await del(url, { body: [1] })).value).toEqual(["DELETE", "application/json", "[1]"]);
});

test.each([
  ...rootRows(["a string", () => "hi", "text/plain;charset=UTF-8", "hi"]),
  [
    "URLSearchParams",
    () => new URLSearchParams("a=1"),
    "application/x-www-form-urlencoded;charset=UTF-8",
    "a=1",
  ],
  ["a Blob", () => new Blob(["hi"], { type: "text/csv" }), "text/csv", "hi"],
  ["a view", () => new TextEncoder().encode("xhix").subarray(1, 3), null, "hi"],
  ["a DataView", () => new DataView(new TextEncoder().encode("hi").buffer), null, "hi"],
  ["an ArrayBuffer", () => new TextEncoder().encode("hi").buffer, null, "hi"],
  ["a web stream", () => new Blob(["hi"]).stream(), null, "hi"],
  ["a Node stream", () => Readable.from([Buffer.from("h"), Buffer.from("i")]), null, "hi"],
])("%s goes as it is", async (_name, body, type, text) => {
  const { url } = await serve(echo);
  expect((await request(url, { method: "patch", body: body() })).value).toEqual([
    "PATCH",
    type,
    text,
  ]);
});

test.skipIf(onMini)("the content type chooses urlencoding, and is otherwise kept", async () => {
  const { url } = await serve(echo);
  const send = async (type, body) =>
    (await postJson(url, body, { headers: { "Content-Type": type } })).value.slice(1);
  const form = "application/x-www-form-urlencoded";
  expect(await send(form, { a: [1, 2], b: { c: "x y" } })).toEqual([form, "a=1&a=2&b%5Bc%5D=x+y"]);
  expect(await send("application/merge-patch+json", { a: 1 })).toEqual([
    "application/merge-patch+json",
    '{"a":1}',
  ]);
});

test.skipIf(onMini)("form sends files, lists and objects as multipart", async () => {
  const { url, requests } = await serve(json(1));
  const files = [new File(["one"], "1.txt"), new File(["two"], "2.txt")];
  await postJson(url, undefined, {
    form: { files, meta: { a: 1 }, n: 0, at: new Date(0), skip: undefined, raw: Uint8Array.of(65) },
  });
  const form = await formOf(requests[0]);
  expect(
    await Promise.all(form.getAll("files").map(async (file) => [file.name, await file.text()])),
  ).toEqual([
    ["1.txt", "one"],
    ["2.txt", "two"],
  ]);
  expect(["meta", "n", "at", "skip"].map((name) => form.get(name))).toEqual([
    '{"a":1}',
    "0",
    "1970-01-01T00:00:00.000Z",
    null,
  ]);
  expect(await form.get("raw").text()).toBe("A");
});

test.skipIf(onMini)("serializeBody replaces JSON.stringify", async () => {
  const { url } = await serve(echo);
  expect((await postJson(url, 1n, { serializeBody: String })).value).toEqual([
    "POST",
    "application/json",
    "1",
  ]);
});

const circular = {};
circular.self = circular;

test.each([
  ["a circular body", { method: "POST", body: circular }, /circular/],
  ["a bigint body", { method: "POST", body: 1n }, /BigInt/],
  ["a function as body", { method: "POST", body: () => {} }, /type function/],
  ["both body and form", { method: "POST", body: 1, form: {} }, /not both/],
  ["a GET with a body", { body: "x" }, /body/],
  ["a method with a space", { method: "NO GOOD" }, /method/],
  ["a line break in a header", { headers: { "x-a": "1\r\nx-b: 2" } }, /invalid header x-a/],
  ["a bad header name", { headers: { "x a": "1" } }, /invalid header x a/],
  ["an invalid date in the query", { query: { at: new Date(NaN) } }, /Invalid time/],
  ["a circular query", { query: circular }, /stack/],
  ["a negative timeout", { timeout: -1 }, /invalid timeout/],
  ["a NaN timeout", { timeout: NaN }, /invalid timeout/],
  ...rootRows(["a negative attemptTimeout", { attemptTimeout: -1 }, /invalid attemptTimeout/]),
  ["a NaN maxBytes", { maxBytes: NaN }, /invalid maxBytes/],
  ["a negative retry limit", { retry: { limit: -1 } }, /invalid retry/],
  ...rootRows(["an unknown format", { as: "xml" }, /invalid as: xml/]),
  ["an unknown redirect mode", { redirect: "maybe" }, /redirect|maybe/],
  ["a signal that is none", { signal: {} }, /addEventListener/],
])("%s is a RequestError, and nothing is sent", async (_name, options, message) => {
  const { url, requests } = await serve(echo);
  const { error } = await request(url, options);
  expect(error.name).toBe("RequestError");
  // surefetch/mini has few words of its own for a refusal.
  expect(error.message).toMatch(onMini ? /failed: ./ : message);
  expect(requests).toEqual([]);
});

test.each([[{ "X-A": 1, "x-b": undefined }], [[["x-a", "1"]]], [new Headers({ "x-a": "1" })]])(
  "headers may be %o",
  async (headers) => {
    const { url, requests } = await serve(json(1));
    await getJson(url, { headers });
    expect([requests[0].headers["x-a"], requests[0].headers["x-b"]]).toEqual(["1", undefined]);
  },
);

test.skipIf(onMini)("request takes a Request, with options laid over it", async () => {
  const { url, requests } = await serve(json(0, 503), echo);
  const input = new Request(url, {
    method: "PUT",
    body: "hi",
    headers: { "x-a": "1", "x-b": "1" },
  });
  const { value } = await request(input, {
    headers: { "x-b": "2" },
    retry: { methods: ["put"], delay: 0 },
  });
  expect(value).toEqual(["PUT", "text/plain;charset=UTF-8", "hi"]);
  expect(requests[1].headers).toMatchObject({ "x-a": "1", "x-b": "2", "content-length": "2" });
  expect((await request(input)).error.name).toBe("RequestError");
  expect((await request(new Request(url, { signal: AbortSignal.abort() }))).error.name).toBe(
    "AbortError",
  );
});
