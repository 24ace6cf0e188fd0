import * as surefetch from "surefetch";
import { expect, test, vi } from "vitest";
import { fc } from "../support/properties.ts";
import {
  closedUrl,
  cutShort,
  json,
  never,
  quickly,
  reply,
  reset,
  serve,
  stall,
  thrower,
} from "../support/server.ts";

const { getJson, createClient, http } = surefetch;
const bug = new Error("bug");

test("onRequest changes the URL and the headers of each try afresh", async () => {
  const { url, requests } = await serve(reply(503), json(1));
  const onRequest = async (request) => {
    request.url += `?try=${request.attempt}`;
    request.headers.append("x-try", request.attempt);
  };
  await getJson(`${url}/a`, { ...quickly, onRequest, headers: { "x-own": "1" } });
  expect(requests.map((seen) => [seen.url, seen.headers["x-try"]])).toEqual([
    ["/a?try=1", "1"],
    ["/a?try=2", "2"],
  ]);
});

test("onResponse sees each try, and may read the body", async () => {
  const { url } = await serve(json("busy", 503), json("done"));
  const seen = [];
  const onResponse = async (response, request) =>
    seen.push([request.attempt, response.status, await response.json()]);
  expect((await getJson(url, { ...quickly, onResponse })).value).toBe("done");
  expect(seen).toEqual([
    [1, 503, "busy"],
    [2, 200, "done"],
  ]);
});

test.each([
  { onRequest: thrower(bug) },
  { onResponse: () => Promise.reject(bug) },
  { middleware: [thrower(bug)] },
  { middleware: [(next) => (request) => next(request).then(thrower(bug))] },
  { reject: thrower(bug) },
  { as: thrower(bug) },
])("a throw is a CallbackError, is not retried, and closes the reply: %o", async (options) => {
  const { url, requests } = await serve(stall());
  expect((await http.request(url, options)).error).toMatchObject({
    name: "CallbackError",
    cause: bug,
    attempts: 1,
  });
  await requests[0]?.closed;
});

test("observers hear of the outcome; a throw is logged and changes nothing", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  const { url } = await serve(reply(503), json(1), reply(404));
  const observers = {
    onRetry: vi.fn(thrower(bug)),
    onSuccess: vi.fn(() => Promise.reject(bug)),
    onError: vi.fn(never),
  };
  expect((await getJson(url, { ...quickly, ...observers })).value).toBe(1);
  const { error } = await getJson(url, observers);
  expect(observers.onRetry.mock.calls).toMatchObject([[{ status: 503 }, { attempt: 2 }]]);
  expect(observers.onSuccess.mock.calls.map(([value, { status }]) => [value, status])).toEqual([
    [1, 200],
  ]);
  expect(observers.onError.mock.calls).toEqual([[error]]);
  expect(log.mock.calls).toEqual([[bug], [bug]]);
});

test("middleware runs outermost first, and sees the route", async () => {
  const { url } = await serve(json(1));
  const order = [];
  const named = (name) => (next) => async (request) => {
    order.push(`${name} ${request.route}`);
    const response = await next(request);
    order.push(name);
    return response;
  };
  await getJson("/u/{id}", {
    baseUrl: url,
    params: { id: 1 },
    middleware: [named("outer"), named("inner")],
  });
  expect(order).toEqual(["outer /u/{id}", "inner /u/{id}", "inner", "outer"]);
});

test("middleware may call next twice, and the unread reply is closed", async () => {
  const { url, requests } = await serve(stall(401), json(2));
  const again = (next) => (request) =>
    next(request).then(() => next({ ...request, url: `${url}/again` }));
  expect((await getJson(url, { middleware: [again] })).value).toBe(2);
  expect(requests[1].url).toBe("/again");
  await requests[0].closed;
});

test("a network failure passes through middleware as a NetworkError", async () => {
  const middleware = [(next) => (request) => next(request)];
  expect((await getJson(await closedUrl(), { ...quickly, middleware })).error).toMatchObject({
    name: "NetworkError",
    attempts: 3,
  });
});

test("RequestInit and unknown options reach the caller's fetch", async () => {
  const fetch = vi.fn(async () => Response.json(1));
  await getJson("/x", { fetch, credentials: "include", next: { revalidate: 5 }, cf: { a: 1 } });
  expect(fetch.mock.calls).toMatchObject([
    ["/x", { method: "GET", credentials: "include", next: { revalidate: 5 }, cf: { a: 1 } }],
  ]);
});

test("no call rejects, whatever the arguments, the callbacks and the server do", async () => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const handlers = [json(1), reply(500), reply(200, "{"), reset, cutShort(), stall()];
  const { url } = await serve((response, seen) => handlers[seen.url[1] % 6 || 0](response));
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();
  // Marked as handled, since a callback that must be synchronous has nobody to await it.
  const rejected = Promise.reject(null);
  rejected.catch(() => {});
  const odd = fc.oneof(
    fc
      .anything({ withBigInt: true, withNullPrototype: true, withDate: true, maxDepth: 1 })
      .map((value) => () => value),
    fc.constantFrom(
      ...[
        never,
        thrower(undefined),
        thrower(Object.create(null)),
        () => rejected,
        () => 1,
        [() => 1],
        Symbol("odd"),
        revoked,
      ].map((value) => () => value),
    ),
  );
  const names = fc.constantFrom(
    ..."baseUrl params query headers body form as schema errorSchema attemptTimeout retry maxBytes signal method onRequest onResponse onRetry onSuccess onError middleware fetch serializeBody serializeQuery parseJson parseError errorMessage reject mapError".split(
      " ",
    ),
  );
  // Text never becomes an address, so that nothing but our own server is called.
  const notText = (value) => (typeof value === "string" ? 0 : value);
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(http)),
      fc.nat(6),
      odd,
      fc.array(fc.tuple(names, odd), { maxLength: 3 }),
      fc.boolean(),
      async (helper, route, extra, entries, asDefaults) => {
        const options = {
          ...Object.fromEntries(entries.map(([name, make]) => [name, make()])),
          timeout: 20,
        };
        const target = route < 6 ? `${url}/${route}` : notText(extra());
        const own = asDefaults ? undefined : options;
        const result = await (asDefaults ? createClient(options) : http)[helper](
          target,
          ...(helper.startsWith("p") ? [extra(), own] : [own]),
        );
        expect(
          result.ok ||
            "mapError" in options ||
            result.error instanceof surefetch[result.error.name],
        ).toBe(true);
      },
    ),
    { numRuns: 500 },
  );
});
