import { AsyncLocalStorage } from "node:async_hooks";
import { createClient } from "surefetch";
import { bearerAuth, cache, cookies, httpCache } from "surefetch/middleware";
import { CookieJar } from "tough-cookie";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fc } from "../support/properties.ts";
import { counting, json, never, reply, reset, serve } from "../support/server.ts";

const FRESH = { "cache-control": "public, max-age=60" };
const user = new AsyncLocalStorage();
const as = (name, client, path = "/", options = {}) =>
  user.run(name, async () => {
    const { value, error } = await client.getJson(path, options);
    return error ? error.message : value;
  });
const whoAsks = (response, { headers }) =>
  (headers.authorization ? json(headers.authorization, 200, FRESH) : reply(401))(response);
const onCopy = (next) => (request) => {
  const headers = new Headers(request.headers);
  headers.set("authorization", `Bearer ${user.getStore()}`);
  return next({ ...request, headers });
};
const copying = (next) => (request) => next({ ...request, headers: new Headers(request.headers) });

const CACHES = {
  cache: () => cache({ ttl: 60_000 }),
  httpCache: () => httpCache(),
  "cache in a store": () => cache({ ttl: 60_000, store: new Map(), storeTimeout: 10_000 }),
  "httpCache in a store": () => httpCache({ store: new Map(), storeTimeout: 10_000 }),
};

describe("calls with no token yet", () => {
  const clientWith = async (options) =>
    createClient({ baseUrl: (await serve(whoAsks)).url, middleware: [bearerAuth(options)] });

  test("get each their own user's", async () => {
    const client = await clientWith({ token: () => null, refresh: async () => user.getStore() });
    expect(await Promise.all([as("a", client), as("b", client)])).toEqual(["Bearer a", "Bearer b"]);
  });

  test("refresh once for one user", async () => {
    let token;
    const refresh = vi.fn(async () => (token = "new"));
    const client = await clientWith({ token: () => token, refresh });
    const values = await Promise.all([1, 2, 3].map(() => as("a", client)));
    expect([values, refresh.mock.calls.length]).toEqual([Array(3).fill("Bearer new"), 1]);
  });

  test("refresh once in a browser, even in vain", async () => {
    const refresh = vi.fn();
    const client = await clientWith({ token: undefined, refresh });
    vi.stubGlobal("isSecureContext", true).stubGlobal("location", new URL("http://localhost"));
    onTestFinished(() => void vi.unstubAllGlobals());
    await Promise.all([1, 2, 3].map(() => as("a", client)));
    expect(refresh).toHaveBeenCalledOnce();
  });

  test("start no chain of refreshes that go through the same client", async () => {
    const refresh = vi.fn(async () => {
      await Promise.resolve();
      return (await client.postJson("/refresh", 1, { timeout: 1000 })).value;
    });
    const client = await clientWith({ token: undefined, refresh });
    expect(await as("a", client)).toContain("401");
    expect(refresh).toHaveBeenCalledOnce();
  });

  test("outlast another user's refresh that hangs", async () => {
    const refresh = vi.fn(() => user.getStore()).mockImplementationOnce(never);
    const client = await clientWith({ token: undefined, refresh });
    const calls = ["a", "b"].map((name) => as(name, client, "/", { timeout: 3000 }));
    expect(await Promise.race(calls)).toMatch(/^Bearer [ab]$/);
    client.dispose();
  });
});

describe.each(Object.entries(CACHES))("%s", (_name, make) => {
  const clientWith = (baseUrl, ...inner) =>
    createClient({ baseUrl, retry: 0, middleware: [make()] }).extend({ middleware: inner });
  const inQuery = (next) => (request) =>
    next({ ...request, url: `${request.url}?key=${user.getStore()}` });

  test.each([
    ["a copy's headers", () => [onCopy]],
    ["the query", () => [inQuery]],
    ["a request that another cache answers", () => [onCopy, make()]],
  ])("credentials in %s keep users apart", async (_where, inner) => {
    const { url } = await serve((response, seen) =>
      json((seen.headers.authorization ?? seen.url).at(-1), 200, FRESH)(response),
    );
    const client = clientWith(url, ...inner());
    expect(await Promise.all([as("a", client), as("b", client)])).toEqual(["a", "b"]);
    expect([await as("a", client), await as("b", client)]).toEqual(["a", "b"]);
  });

  test("one user's failed sign-in is not another's", async () => {
    const refresh = async () => {
      if (user.getStore() === "a") throw new Error("a is locked out");
      return "b";
    };
    const byHand = (next) => async (request) => {
      await next(request);
      await refresh();
      return onCopy(next)(request);
    };
    for (const auth of [bearerAuth({ token: undefined, refresh }), byHand]) {
      const client = clientWith((await serve(whoAsks)).url, auth);
      expect(await Promise.all([as("a", client), as("b", client)])).toEqual([
        expect.stringContaining("a is locked out"),
        "Bearer b",
      ]);
    }
  });

  test("an anonymous reply is not served in front of bearerAuth", async () => {
    const client = clientWith((await serve(json("nobody", 200, FRESH), whoAsks)).url);
    await as("a", client);
    expect(await as("a", client.extend({ middleware: [bearerAuth({ token: "a" })] }))).toBe(
      "Bearer a",
    );
  });

  test("a traced copy is still kept, and its broken connection shared", async () => {
    const traced = (next) => (request) =>
      next({ ...request, headers: new Headers([...request.headers, ["traceparent", "00-1"]]) });
    const { url, requests } = await serve(json(1, 200, FRESH), counting());
    const client = clientWith(url, traced);
    await as("a", client);
    await as("a", client);
    expect(requests).toHaveLength(1);
    if (_name.includes("store")) return;
    const broken = await serve(reset);
    const other = clientWith(broken.url, traced);
    await Promise.all([as("a", other), as("a", other)]);
    expect(broken.requests).toHaveLength(1);
  });
});

const ordersOf = (items) =>
  items.length
    ? items.flatMap((item, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]))
    : [[]];

test.each(ordersOf(["auth", "cache", "cookies"]).map((order) => [order.join(", "), order]))(
  "through %s, nobody sees what is not theirs",
  { timeout: 60_000 },
  async (_name, order) => {
    const { url } = await serve((response, { headers: { authorization, cookie } }) => {
      if (!authorization || authorization.includes("expired")) return reply(401)(response);
      const name = authorization.slice("Bearer ".length);
      const session = cookie ? {} : { "set-cookie": `id=${name}` };
      json([name, cookie ?? `id=${name}`], 200, { ...FRESH, ...session })(response);
    });
    const call = fc.record({
      name: fc.constantFrom("ann", "bob", "cy", "locked"),
      path: fc.constantFrom("/a", "/b"),
      waitsForEarlier: fc.boolean(),
    });
    const setup = fc.record({
      kind: fc.constantFrom(...Object.keys(CACHES)),
      auth: fc.constantFrom("valid", "expired", "none", "on a copy"),
      hasJar: fc.boolean(),
      copies: fc.boolean(),
      isWrapped: fc.boolean(),
      calls: fc.array(call, { minLength: 3, maxLength: 8 }),
    });
    const check = async ({ kind, auth, hasJar, copies, isWrapped, calls }) => {
      const [tokens, jars] = [new Map(), new Map(calls.map(({ name }) => [name, new CookieJar()]))];
      const first = (name) => ({ valid: name, expired: `expired ${name}` })[auth];
      const bearer = bearerAuth({
        token: () => tokens.get(user.getStore()) ?? first(user.getStore()),
        async refresh() {
          const name = user.getStore();
          if (name === "locked") throw new Error("locked out");
          return tokens.set(name, name).get(name);
        },
      });
      const jar = {
        getCookieString: (at) => jars.get(user.getStore()).getCookieString(at),
        setCookie: (...given) => jars.get(user.getStore()).setCookie(...given),
      };
      const parts = {
        auth: auth === "on a copy" ? onCopy : bearer,
        cache: CACHES[kind](),
        cookies: hasJar ? cookies({ jar }) : copying,
      };
      const middleware = order
        .map((part) => (isWrapped ? (next) => parts[part](next) : parts[part]))
        .flatMap((one) => (copies ? [one, copying] : [one]));
      const client = createClient({ baseUrl: url, retry: 0, middleware });
      const seen = [];
      for (const { name, path, waitsForEarlier } of calls) {
        if (waitsForEarlier) await Promise.all(seen);
        seen.push(as(name, client, path));
      }
      const refusal = expect.stringContaining("locked out");
      const isLockedOut = (name) => name === "locked" && ["expired", "none"].includes(auth);
      expect(await Promise.all(seen)).toEqual(
        calls.map(({ name }) => (isLockedOut(name) ? refusal : [name, `id=${name}`])),
      );
    };
    await fc.assert(fc.asyncProperty(setup, check), { numRuns: 30 });
  },
);
