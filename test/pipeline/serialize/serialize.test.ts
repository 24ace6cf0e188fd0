import { describe, expect, test, vi } from "vitest";
import { resolveUrl } from "../../../src/client/serialize/build-url.ts";
import { checkOptions } from "../../../src/client/serialize/check-options.ts";
import { encodeBody, encodeJsonBody } from "../../../src/client/serialize/encode-body.ts";
import { encodeQuery } from "../../../src/client/serialize/encode-query.ts";
import { checkHeaders } from "../../../src/client/serialize/headers.ts";
import { addIdempotencyKey } from "../../../src/client/serialize/idempotency-key.ts";
import { serialize } from "../../../src/client/serialize/serialize.ts";
import { pipe } from "../../../src/pipeline/pipe.ts";
import { tryResult } from "../../../src/result/try-result.ts";
import { fc } from "../../support/properties.ts";
import { thrower } from "../../support/server.ts";
import { callWith, frozen } from "../../support/literals.ts";

const baseUrl = "https://api.test/v1";
const toRequest = (encode?) =>
  pipe(
    checkOptions,
    resolveUrl,
    serialize(encode),
    addIdempotencyKey(() => "made"),
  );
const get = (route, options) => toRequest()(route, callWith(options));
const post = (options, encode = encodeBody) =>
  toRequest(encode)(baseUrl, callWith(options, { method: "POST" }));

test.each(["timeout", "attemptTimeout", "maxBytes", "retry"])("a bad %s is named", (name) => {
  for (const value of [-1, NaN, "soon"]) {
    expect(get(baseUrl, { [name]: value }).error.cause.message).toBe(
      `invalid ${name}: it must be a number, 0 or more`,
    );
  }
  for (const value of [undefined, false, 0, 7])
    expect(get(baseUrl, { [name]: value }).ok).toBe(true);
});

test("a route and options become a request", () => {
  const options = { baseUrl, params: { id: "a/b" }, query: { page: 2 }, headers: { "X-N": 1 } };
  expect(get("/users/{id}", options).value).toEqual({
    method: "GET",
    url: "https://api.test/v1/users/a%2Fb?page=2",
    headers: { "x-n": "1" },
    body: undefined,
  });
});

test.each([
  ["//users", { baseUrl: `${baseUrl}/` }, "/users"],
  ["", {}, ""],
  ["users", { baseUrl: `${baseUrl}?key=1` }, "/users?key=1"],
  ["/:id?at={id}", { params: { id: 0 } }, "/0?at={id}"],
  ["/a?b=1#c", { query: { d: [1, 2], e: undefined, f: null } }, "/a?b=1&d=1&d=2&f=#c"],
  ["/a", { query: { b: { c: new Date(0) } } }, "/a?b%5Bc%5D=1970-01-01T00%3A00%3A00.000Z"],
])("the URL of %j with %j", (route, options, rest) => {
  expect(get(route, { baseUrl, ...options }).value.url).toBe(baseUrl + rest);
});

test("a relative URL is left to fetch", () => {
  expect(get("/users", {}).value.url).toBe("/users");
  vi.stubGlobal("location", { href: "https://app.test/home" });
  expect(get("/users", {}).value.url).toBe("/users");
});

test.each([
  [{ body: { a: 1 } }, encodeBody, '{"a":1}', { "content-type": "application/json" }],
  [{ body: "a" }, encodeBody, "a", {}],
  [{ body: "a" }, encodeJsonBody, '"a"', { "content-type": "application/json" }],
  [{}, encodeJsonBody, null, {}],
])("the body of %j", (options, encode, body, headers) => {
  const request = post(options, encode).value;
  expect([request.body, request.headers]).toEqual([body, headers]);
});

test("a form drops the content type, and a stream goes as it is", () => {
  const { body, headers } = post({ form: { a: [1, 2] }, headers: { "content-type": "a/b" } }).value;
  expect([body.getAll("a"), headers]).toEqual([["1", "2"], {}]);
  expect(post({ body: new ReadableStream() }).value.body).toBeInstanceOf(ReadableStream);
});

test.each([
  ["invalid param {id}", () => get("/{id}", { baseUrl, params: {} })],
  ["invalid param :id", () => get("/:id", { baseUrl, params: { id: ".." } })],
  ["not on the origin of baseUrl", () => get("https://other.test/", { baseUrl })],
  ["invalid header a", () => get(baseUrl, { headers: { a: "b\nc" } })],
  ["a GET cannot have a body", () => get(baseUrl, { body: "a" })],
  ["either body or form", () => post({ body: "a", form: {} })],
  ["no JSON", () => post({ body: { toJSON: thrower(new Error("no JSON")) } })],
])("bad input is a RequestError: %s", (words, run) => {
  const message = expect.stringContaining(words);
  expect(run().error).toMatchObject({ name: "RequestError", attempts: 0, message });
});

describe("for any input", () => {
  const joined = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 });
  const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }), joined(..."./\\?#%&=+{}: "));
  const param = text.filter((value) => !["", ".", ".."].includes(value));

  test("params and query come back whole from the URL", () => {
    fc.assert(
      fc.property(param, param, fc.dictionary(text, text), (a, b, query) => {
        const url = new URL(get("/{a}/x/:b", { baseUrl, params: { a, b }, query }).value.url);
        expect(url.pathname.split("/").map(decodeURIComponent)).toEqual(["", "v1", a, "x", b]);
        expect([...url.searchParams]).toEqual(Object.entries(query));
        expect(url.hash).toBe("");
      }),
    );
  });

  test("a query is encoded as URLSearchParams does it", () => {
    const value = fc.oneof(text, joined("\ud800", "a", "~", "*"));
    fc.assert(
      fc.property(fc.array(fc.tuple(text, value)), fc.dictionary(text, value), (pairs, record) => {
        expect(encodeQuery(frozen(pairs))).toBe(`${new URLSearchParams(pairs)}`);
        expect(encodeQuery(frozen(record))).toBe(`${new URLSearchParams(Object.entries(record))}`);
      }),
    );
  });

  test("and so is each character", () => {
    const characters = Array.from({ length: 0x900 }, (_, code) => String.fromCharCode(code));
    for (const a of [...characters, "😀", "\udc00", "\uffff"])
      expect(encodeQuery({ a })).toBe(`${new URLSearchParams({ a })}`);
  });

  test("headers are accepted, trimmed and joined as Headers does it", () => {
    const name = fc.oneof(
      fc.constantFrom("a", "A", "Cookie", "cookie", "constructor"),
      fc.string({ maxLength: 2 }),
    );
    const value = fc.oneof(fc.string(), joined(..."ab \t\n\r\0\v\x7f\xa0éĀ"));
    const native = (pairs) => {
      try {
        return Object.fromEntries(new Headers(pairs));
      } catch {
        return undefined;
      }
    };
    fc.assert(
      fc.property(fc.array(fc.tuple(name, value), { maxLength: 3 }), (pairs) => {
        expect(tryResult(() => checkHeaders(frozen(pairs))).toValueOr(undefined)).toEqual(
          native(pairs),
        );
      }),
      { numRuns: 1000 },
    );
  });

  test("a request that is accepted is on the origin of its base", () => {
    const start = fc.constantFrom(
      "",
      "//",
      "https:",
      "https://",
      "https://api.test",
      "http://api.test",
    );
    const rest = joined(..."/\\@:.?#\t ", "api.test", "other.test", "8443", "{id}");
    const base = fc.constantFrom(baseUrl, "https://api.test", "https://api.test?key=1");
    fc.assert(
      fc.property(base, start, rest, param, (from, first, last, id) => {
        const request = get(first + last, { baseUrl: from, params: { id } });
        fc.pre(request.ok);
        expect(new URL(request.value.url).origin).toBe("https://api.test");
      }),
      { numRuns: 1000 },
    );
  });
});

describe("idempotencyKey", () => {
  const headers = { "Idempotency-Key": "given" };

  test.each([
    [{ idempotencyKey: true }, "made"],
    [{ idempotencyKey: true, headers }, "given"],
    [{ idempotencyKey: "own", headers }, "own"],
    [{ idempotencyKey: false, headers }, "given"],
    [{ idempotencyKey: false }, undefined],
    [{ idempotencyKey: null }, undefined],
  ])("a write with %o has the key %s", (options, key) => {
    expect(post(options).value.headers["idempotency-key"]).toBe(key);
  });

  test("a read has only a key that was spelled out", () => {
    expect(get(baseUrl, { idempotencyKey: true }).value.headers).toEqual({});
    expect(get(baseUrl, { idempotencyKey: "own" }).value.headers).toEqual({
      "idempotency-key": "own",
    });
  });

  test.each(["", " ", 0, 42, {}, () => "key", "a\nb"])("%o is refused", (idempotencyKey) => {
    expect(post({ idempotencyKey }).error.message).toMatch(/invalid (idempotencyKey|header idem)/);
  });
});
