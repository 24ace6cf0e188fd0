import { getJson } from "surefetch";
import { expect, test } from "vitest";
import { onMini, rootRows } from "../support/entry.ts";
import { fc } from "../support/properties.ts";
import { json, serve } from "../support/server.ts";

const echoUrl = (response, { url }) => json(url)(response);

test.skipIf(onMini).each([
  ["/v1", "users", "/v1/users"],
  ["/v1/", "/users", "/v1/users"],
  ["/v1//", "//users/", "/v1/users/"],
  ["/v1", "", "/v1"],
  ["/v1", "?a=1", "/v1?a=1"],
  ["/v1?key=k", "users?a=1#top", "/v1/users?a=1&key=k"],
  ["", "users:batch", "/users:batch"],
])("base %j and %j reach %j", async (base, path, expected) => {
  const { url } = await serve(echoUrl);
  expect((await getJson(path, { baseUrl: url + base })).value).toBe(expected);
});

test.skipIf(onMini)("another origin needs allowOtherOrigins", async () => {
  const [home, other] = await Promise.all([serve(echoUrl), serve(echoUrl)]);
  const baseUrl = new URL(`${home.url}/v1`);
  expect((await getJson(`${home.url}/x`, { baseUrl })).value).toBe("/x");
  const { error } = await getJson(new URL(other.url), { baseUrl });
  expect(error).toMatchObject({
    name: "RequestError",
    attempts: 0,
    message: expect.stringContaining("origin"),
  });
  expect(other.requests).toEqual([]);
  expect((await getJson(other.url, { baseUrl, allowOtherOrigins: true })).value).toBe("/");
});

test.skipIf(onMini)("params fill both spellings, once, and only in the path", async () => {
  const { url } = await serve(echoUrl);
  const params = { id: "a/b?{x}%20", x: 0, day: new Date(0) };
  const { value } = await getJson(`${url}/{id}/:x/v{x}:run/:day?q={id}&r=/:id`, { params });
  expect(value).toBe("/a%2Fb%3F%7Bx%7D%2520/0/v0:run/1970-01-01T00%3A00%3A00.000Z?q={id}&r=/:id");
  expect((await getJson(`${url}/:smile`)).value).toBe("/:smile");
});

test.skipIf(onMini).each([undefined, null, "", ".", ".."])(
  "the param %j is refused",
  async (id) => {
    const { url, requests } = await serve(echoUrl);
    const { error } = await getJson(`${url}/users/{id}`, { params: { id } });
    expect(error).toMatchObject({
      name: "RequestError",
      message: expect.stringContaining("param {id}"),
    });
    expect(requests).toEqual([]);
  },
);

test.each([
  [{ a: [1, 2], b: undefined, c: null, d: false, e: 10n }, "a=1&a=2&c=&d=false&e=10"],
  [{ at: new Date(0) }, "at=1970-01-01T00:00:00.000Z"],
  ...rootRows(
    [{ f: { a: { b: "c" }, l: [1, 2] } }, "f[a][b]=c&f[l]=1&f[l]=2"],
    [{ s: [{ k: 1 }, { k: 2 }] }, "s[0][k]=1&s[1][k]=2"],
  ),
  [{ to: new URL("http://a.test/") }, "to=http://a.test/"],
  [new URLSearchParams("a=1&a=2"), "a=1&a=2"],
  ["?a=1", "a=1"],
])("query %o joins a URL that has a query and a fragment", async (query, expected) => {
  const { url } = await serve(echoUrl);
  expect(decodeURIComponent((await getJson(`${url}/?own=1#top`, { query })).value)).toBe(
    `/?own=1&${expected}`,
  );
});

test.skipIf(onMini)("serializeQuery replaces the encoding", async () => {
  const { url } = await serve(echoUrl);
  const serializeQuery = ({ ids }) => `ids=${ids.join()}`;
  expect((await getJson(url, { query: { ids: [1, 2] }, serializeQuery })).value).toBe("/?ids=1,2");
});

test("an empty query adds nothing", async () => {
  const { url } = await serve(echoUrl);
  expect((await getJson(url, { query: { a: undefined } })).value).toBe("/");
});

test.each(["http://", "not a url", "/relative", "", undefined])(
  "the URL %j is a RequestError",
  async (url) => {
    const { error } = await getJson(url);
    expect(error).toMatchObject({
      name: "RequestError",
      message: expect.stringMatching(onMini ? /invalid URL/i : /invalid URL.*baseUrl/),
    });
  },
);

test("the caller's own fetch may take a relative URL", async () => {
  const fetch = async (url) => Response.json(url);
  expect((await getJson("/users", { fetch, query: { a: 1 } })).value).toBe("/users?a=1");
});

test.skipIf(onMini)(
  "any text in a param or a query arrives as that text, under the base",
  async () => {
    const { url } = await serve(echoUrl);
    const text = fc.oneof(
      fc.string({ unit: "grapheme" }),
      fc.string({ unit: fc.constantFrom(..."/.\\?#&=%{}:+ $'a") }),
    );
    const segment = text.filter((value) => !["", ".", ".."].includes(value));
    const slashes = fc.constantFrom("", "/", "//");
    await fc.assert(
      fc.asyncProperty(
        segment,
        segment,
        text,
        slashes,
        slashes,
        async (id, key, value, end, start) => {
          const options = { baseUrl: `${url}/v1${end}`, params: { id }, query: { [key]: value } };
          const seen = new URL((await getJson(`${start}u/{id}/x`, options)).value, url);
          expect(seen.pathname.split("/").map(decodeURIComponent)).toEqual([
            "",
            "v1",
            "u",
            id,
            "x",
          ]);
          expect([...seen.searchParams]).toEqual([[key, value]]);
        },
      ),
    );
  },
);
