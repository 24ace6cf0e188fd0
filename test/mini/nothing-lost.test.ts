import { Readable } from "node:stream";
import * as root from "surefetch";
import * as mini from "surefetch/mini";
import * as undici from "undici";
import { expect, test } from "vitest";
import { fc } from "../support/properties.ts";
import { formOf, json, serve } from "../support/server.ts";

const URLENCODED = { "content-type": "application/x-www-form-urlencoded" };

test.each([
  ["a nested query", { query: { a: { b: 1 } } }],
  ["a Set in a query", { query: { a: new Set([1]) } }],
  ["a Map in a query", { query: { a: new Map([["b", 1]]) } }],
  ["a Set in JSON", { body: { a: new Set([1]) } }],
  ["a Map as the body", { body: new Map([["a", 1]]) }],
  ["a file in JSON", { body: { a: new Blob(["x"]) } }],
  ["a record under a form's content type", { body: { a: 1 }, headers: URLENCODED }],
  ["a promise as query", { query: Promise.resolve({ a: 1 }) }],
  ["a promise as headers", { headers: Promise.resolve({ a: "1" }) }],
  ...Object.entries({
    baseUrl: "/v1",
    params: { id: 1 },
    form: { a: 1 },
    idempotencyKey: true,
    middleware: [(next) => next],
    onRequest() {},
    serializeBody: String,
    serializeQuery: String,
  }).map(([name, value]) => [`the root's ${name}`, { [name]: value }]),
])("%s is refused, and nothing is sent", async (_name, options) => {
  const { url, requests } = await serve(json(1));
  expect((await mini.del(url, options)).error).toMatchObject({
    name: "RequestError",
    message: expect.stringContaining("surefetch/mini cannot send"),
  });
  expect(requests).toEqual([]);
});

test("a FormData arrives, or is refused where the server could not read it", async () => {
  const { url, requests } = await serve(json(1));
  const { FormData: Untagged } = await import("happy-dom");
  const post = (body, options) => (body.append("a", "1"), mini.postJson(url, body, options));
  const refused = [
    await post(new undici.FormData()),
    await post(new Untagged()),
    await post({ append() {}, getBoundary() {} }),
    await post(new FormData(), { headers: { "Content-Type": "multipart/form-data" } }),
  ];
  expect(refused.map(({ error }) => error?.name)).toEqual(refused.map(() => "RequestError"));
  await post(new FormData());
  expect(requests).toHaveLength(1);
  expect([...(await formOf(requests[0]))]).toEqual([["a", "1"]]);
});

test("a query string keeps what a URL would lose", async () => {
  const { url, requests } = await serve(json(1));
  await mini.getJson(url, { query: "?a=1\t2\n#3&b=%41 " });
  expect(requests[0].url).toBe("/?a=1%092%0A%233&b=%41%20");
});

test("a stream that has been read is refused, and does not go out short", async () => {
  const { url, requests } = await serve(json(1));
  const body = Readable.from([Buffer.from("hi")]);
  await mini.putJson(url, body);
  expect((await mini.putJson(url, body)).error?.name).toBe("RequestError");
  expect(requests.map((seen) => seen.body)).toEqual(["hi"]);
});

const flat = fc.oneof(
  fc.string(),
  fc.integer(),
  fc.constantFrom(true, null, undefined, NaN, 10n, "é #&=", new Date(0), { toJSON: () => "own" }),
);
const odd = fc.constantFrom(
  new Date(NaN),
  new URL("a:b"),
  new String("boxed"),
  /a/,
  new Error("e"),
  new Blob(["b"]),
  new URLSearchParams("a=1"),
  Uint8Array.of(1),
  Promise.resolve(1),
  Symbol("s"),
  () => 1,
);
const pairsOf = (value) =>
  fc.array(fc.tuple(fc.constantFrom("a", "A", "b"), value), { maxLength: 3 });
const fieldsOf = (value) =>
  fc
    .tuple(
      pairsOf(value),
      fc.constantFrom(
        Object.fromEntries,
        (pairs) => new Map(pairs),
        (pairs) => pairs,
      ),
    )
    .map(([pairs, wrap]) => wrap(pairs));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: flat },
    odd,
    fc.array(tie("value"), { maxLength: 3 }),
    fc.array(tie("value"), { maxLength: 3 }).map((items) => new Set(items)),
    fieldsOf(tie("value")),
  ),
}));

test.each([
  ["query", fc.oneof(fieldsOf(value), value)],
  // The types allow no object as a header. The root refuses one, where this entry sends its toJSON.
  ["headers", fieldsOf(value.filter((item) => !item?.toJSON))],
  ["body", fc.oneof(fieldsOf(value), value)],
])("any %s goes out just as the root sends it, or is refused", async (option, given) => {
  const { url, requests } = await serve(json(1));
  const outcome = async (entry, input) => {
    const { error } = await entry.del(url, { [option]: input });
    const seen = requests.pop();
    // By its fields, since the root encodes a query string afresh.
    const query = seen && [...new URL(seen.url, url).searchParams];
    return { error: error?.name, sent: seen && [query, seen.headers, seen.body] };
  };
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(given, async (input) => {
      const small = await outcome(mini, input);
      outcomes.add(small.error);
      expect(small).toEqual(small.error ? { error: "RequestError" } : await outcome(root, input));
    }),
  );
  // To refuse everything would satisfy the property too.
  expect(outcomes).toEqual(new Set([undefined, "RequestError"]));
});
