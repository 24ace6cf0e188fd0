import { createClient } from "surefetch";
import { createApi } from "surefetch/api";
import { bearerAuth } from "surefetch/middleware";
import { paginate } from "surefetch/stream";
import * as v from "valibot";
import { expect, test } from "vitest";
import { json, never, reply, serve, stall, thrower } from "../support/server.ts";
import { outcomes } from "../support/streams.ts";
import { transport } from "../support/transport.ts";

const page = (value, next) => json(value, 200, { link: `<${next}>; rel="next"` });
const urlsOf = (requests) => requests.map(({ url }) => url);

test.each([
  '</a?x=1,2>; rel="prev", </b?x=1,2>; rel="next"',
  "</b?x=1,2>;REL=Next",
  '</a>; title="; rel=next, <c>"; rel="next-archive", <b?x=1,2>; rel="last next"',
])("it follows %s", async (link) => {
  const { url, requests } = await serve(json(1, 200, { link }), json(2));
  expect(await outcomes(paginate(url, transport))).toEqual([1, 2]);
  expect(requests[1].url).toBe("/b?x=1,2");
});

test("a link is the whole address, but for the client's query", async () => {
  const { url, requests } = await serve(page(1, "?page=2&size=9"), json(2));
  const client = createClient({ baseUrl: `${url}/v1?token=t`, query: { key: "k", size: 5 } });
  await outcomes(paginate("/{what}", { client, params: { what: "items" }, query: { first: 1 } }));
  expect(urlsOf(requests)).toEqual([
    "/v1/items?token=t&key=k&size=5&first=1",
    "/v1/items?page=2&size=9&token=t&key=k",
  ]);
});

test("a relative link starts from where the redirects ended", async () => {
  const { url, requests } = await serve(
    reply(302, "", { location: "/moved/1" }),
    page(1, "2"),
    json(2),
  );
  await outcomes(paginate(url, transport));
  expect(requests[2].url).toBe("/moved/2");
});

test("next may give a URL, a query or a body", async () => {
  const { url, requests } = await serve(json(1), json(2), json(3), json(4));
  const next = async (value) =>
    ({ 1: "/two", 2: { query: { after: 2 } }, 3: { body: { after: 3 } } })[value];
  expect(
    await outcomes(
      paginate(url, { method: "POST", body: {}, query: { q: "a" }, next, ...transport }),
    ),
  ).toEqual([1, 2, 3, 4]);
  expect(requests.map((seen) => seen.url + seen.body)).toEqual([
    "/?q=a{}",
    "/two{}",
    "/?q=a&after=2{}",
    '/?q=a{"after":3}',
  ]);
});

test.each([
  (cursor) => ({ body: new URLSearchParams({ cursor }) }),
  (cursor) => ({ headers: new Headers({ cursor }) }),
  (cursor) => ({ query: { cursor } }),
])("a cursor in any form tells pages apart (%#)", async (withCursor) => {
  const { url, requests } = await serve(json(1), json(2), json(3));
  const next = (value) => value < 3 && withCursor(value);
  expect(
    await outcomes(paginate(`${url}?cursor=0&q=a`, { method: "POST", next, ...transport })),
  ).toEqual([1, 2, 3]);
  expect(requests[2].url.match(/cursor|q=a/g)).toHaveLength(2);
});

test("it stops at a repeated URL, at maxPages and at an Err", async () => {
  const loop = await serve(page(1, "/b"), page(2, "/a?y=2&x=1#top"));
  expect(await outcomes(paginate(`${loop.url}/a?x=1&y=2`, transport))).toEqual([1, 2]);
  const endless = await serve((response, { url }) => page(0, `${url}x`)(response));
  expect(await outcomes(paginate(endless.url, { maxPages: 3, ...transport }))).toEqual([0, 0, 0]);
  expect(endless.requests).toHaveLength(3);
  const broken = await serve(page(1, "/b"), reply(404), page(1, "http://["));
  expect(await outcomes(paginate(broken.url, transport))).toEqual([1, "HttpError"]);
  expect(await outcomes(paginate(broken.url, transport))).toEqual([1, "RequestError"]);
});

test("a next that throws or hangs is an Err", async () => {
  const { url } = await serve(json(1));
  expect(await outcomes(paginate(url, { next: thrower("no"), ...transport }))).toEqual([
    1,
    "CallbackError",
  ]);
  expect(await outcomes(paginate(url, { next: never, timeout: 500, ...transport }))).toEqual([
    1,
    "TimeoutError",
  ]);
});

test("the timeout covers reading a page", async () => {
  const { url } = await serve(stall());
  expect(await outcomes(paginate(url, { timeout: 50, ...transport }))).toEqual(["TimeoutError"]);
});

test("no credential reaches another origin", async () => {
  const other = await serve(page(2, "/more"), json(3));
  const { url } = await serve(page(1, `${other.url}/two`));
  const client = createClient({
    headers: { "x-key": "secret" },
    query: { key: "secret" },
    onRequest: ({ headers }) => headers.set("cookie", "secret"),
    middleware: [bearerAuth({ token: "secret" })],
  });
  expect(await outcomes(paginate(url, { client }))).toEqual([1, "RequestError"]);
  expect(other.requests).toEqual([]);
  expect(await outcomes(paginate(url, { client, allowOtherOrigins: true }))).toEqual([1, 2, 3]);
  expect(JSON.stringify(other.requests.map((seen) => [seen.url, seen.headers]))).not.toContain(
    "secret",
  );
});

test("a page on another origin is asked for with no cookies", async () => {
  const other = await serve(json(2));
  const { url } = await serve(page(1, `${other.url}/two`));
  const modes = [];
  const noting = (address, init) => (modes.push(init.credentials), fetch(address, init));
  const options = { fetch: noting, credentials: "include", allowOtherOrigins: true };
  expect(await outcomes(paginate(url, options))).toEqual([1, 2]);
  expect(modes).toEqual(["include", "omit"]);
});

test.each([
  [{}, [1, 2]],
  [{ repeatedPage: "fetch" }, [1, 2, 3, 0]],
  [{ repeatedPage: "fetch", maxPages: 3 }, [1, 2, 3]],
  [{ repeatedPage: "error" }, [1, 2, "RequestError"]],
  [{ repeatedPage: true }, ["RequestError"]],
])("a scroll token that stays the same, with %j", async (options, expected) => {
  const { url, requests } = await serve(json(1), json(2), json(3), json(0));
  const next = (hits) => hits > 0 && { body: { scroll_id: "same" } };
  const scroll = { method: "POST", idempotencyKey: "k", next, ...options, ...transport };
  expect(await outcomes(paginate(url, scroll))).toEqual(expected);
  const keys = new Set(requests.map(({ headers }) => headers["idempotency-key"]));
  expect(keys.size).toBe(requests.length);
});

test("cursors that are not UTF-8 are told apart, but two spellings of one are not", async () => {
  const { url } = await serve(page(1, "?c=%E9+"), page(2, "?c=%E8+"), page(3, "?c=%e9%20"));
  expect(await outcomes(paginate(url, transport))).toEqual([1, 2, 3]);
});

test("the text of a query stays as it is, in a link and beside it", async () => {
  const { url, requests } = await serve(page(1, "?f=%E9&op=eq&f=b"), json(2));
  const client = createClient({ baseUrl: `${url}?t=%E8`, query: "q=caf%E9&flag&f=0" });
  await outcomes(paginate("/", { client }));
  expect(requests[1].url).toBe("/?f=%E9&op=eq&f=b&t=%E8&q=caf%E9&flag");
});

test("a ready query from next replaces only its own names", async () => {
  const { url, requests } = await serve(json(1), json(2));
  const next = (value) => value < 2 && { query: "c=%E8" };
  await outcomes(paginate(`${url}?f=%E9&c=0&op=eq&f=b`, { next, ...transport }));
  expect(requests[1].url).toBe("/?f=%E9&op=eq&f=b&c=%E8");
});

const listing = {
  "GET /teams/{id}": {
    query: v.object({ tags: v.array(v.string()), after: v.optional(v.number()) }),
    styles: { query: { tags: "comma" } },
    response: v.array(v.number()),
  },
};
const listed = { params: { id: 7 }, query: { tags: ["a", "b"] } };

test("an endpoint's pages follow links, and each is checked", async () => {
  const { url, requests } = await serve(page([1], "/more?p=2"), json(["two"]));
  const api = createApi(listing, { ...transport, baseUrl: url, query: { key: "k" } });
  const results = await outcomes(paginate(api, "/teams/{id}", listed));
  expect(results).toEqual([[1], "ValidationError"]);
  expect(urlsOf(requests)).toEqual(["/teams/7?tags=a,b&key=k", "/more?p=2&key=k"]);
});

test("an endpoint checks and encodes what next changes", async () => {
  const { url, requests } = await serve(json([1]), json([]));
  const api = createApi(listing, { ...transport, baseUrl: url });
  const next = ([last]) => ({ query: { after: last ?? "end" } });
  const results = await outcomes(paginate(api, "GET /teams/{id}", { ...listed, next }));
  expect(results).toEqual([[1], [], "ValidationError"]);
  expect(urlsOf(requests)).toEqual(["/teams/7?tags=a,b", "/teams/7?tags=a,b&after=1"]);
});
