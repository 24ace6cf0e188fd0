import { setTimeout as sleep } from "node:timers/promises";
import { RateLimiterMemory } from "rate-limiter-flexible";
import { createClient, isRetryable } from "surefetch";
import { concurrency, rateLimit } from "surefetch/resilience";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { PerOrigin } from "../../src/resilience/per-origin.ts";
import { runNode } from "../support/run.ts";
import { json, never, overHttp2, reply, serve, thrower } from "../support/server.ts";

const HOUR = 3_600_000;
const pathsOf = (requests) => requests.map(({ url }) => url);
const tooMany = (headers) => reply(429, "", headers);

async function start(options, ...handlers) {
  const server = await serve(...handlers);
  const client = createClient({ baseUrl: server.url, retry: 0, middleware: [rateLimit(options)] });
  return { ...server, client };
}

/** A client on a fake clock. `sent` has each request's path and time. */
function onFakeClock(options, answer = (_path) => Response.json(1)) {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const began = performance.now();
  const sent = [];
  const fetch = (url) => {
    const { pathname } = new URL(url);
    // A wait may be a few milliseconds longer than it must.
    sent.push(`${pathname} at ${Math.floor((performance.now() - began) / 10) * 10}`);
    return answer(pathname);
  };
  const client = createClient({
    baseUrl: "https://api.test",
    fetch,
    retry: 0,
    timeout: false,
    middleware: [rateLimit(options)],
  });
  return { client, sent, pass: (time) => vi.advanceTimersByTimeAsync(time) };
}

describe("a quota", () => {
  test("spaces requests to a server, in the order of the calls", async () => {
    const { client, requests } = await start({ limit: 1, interval: 50 }, json(1));
    const order = [];
    const middleware = [(next) => (request) => (order.push(request.route), next(request))];
    const paths = ["/0", "/1", "/2", "/3"];
    const began = performance.now();
    const results = await Promise.all(paths.map((path) => client.getJson(path, { middleware })));
    expect([order, results.map(({ value }) => value)]).toEqual([paths, [1, 1, 1, 1]]);
    for (const { url, at } of requests) {
      expect(at - began).toBeGreaterThanOrEqual(50 * paths.indexOf(url));
    }
  });

  test("holds in any interval, and not only in fixed ones", async () => {
    const { client, sent, pass } = onFakeClock({ limit: 2, interval: 1000 });
    void client.getJson("/a");
    await pass(900);
    for (const path of ["/b", "/c", "/d", "/e"]) void client.getJson(path);
    await pass(3000);
    expect(sent).toEqual(["/a at 0", "/b at 900", "/c at 1000", "/d at 1900", "/e at 2000"]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("lets no newcomer pass, even if room comes in the same turn", async () => {
    const { client, sent, pass } = onFakeClock({ limit: 1, interval: 1000 });
    void client.getJson("/a");
    void client.getJson("/b");
    vi.advanceTimersByTime(1000);
    void client.getJson("/c");
    await pass(3000);
    expect(sent).toEqual(["/a at 0", "/b at 1000", "/c at 2000"]);
  });

  test("is not spent by a call that times out or aborts while it waits", async () => {
    const { client, sent, pass } = onFakeClock({ limit: 1, interval: 1000 });
    const controller = new AbortController();
    const calls = [
      client.getJson("/a"),
      client.getJson("/front", { timeout: 200 }),
      client.getJson("/behind", { signal: controller.signal }),
      client.getJson("/b"),
    ];
    await pass(100);
    controller.abort();
    await pass(1000);
    const outcomes = (await Promise.all(calls)).map(({ value, error }) => value ?? error.name);
    expect(outcomes).toEqual([1, "TimeoutError", "AbortError", 1]);
    expect([sent, vi.getTimerCount()]).toEqual([["/a at 0", "/b at 1000"], 0]);
  });

  test("is spent by each retry", async () => {
    const busy = () => new Response(null, { status: 503 });
    const { client, sent, pass } = onFakeClock({ limit: 1, interval: 1000 }, busy);
    void client.getJson("/a", { retry: { limit: 2, delay: 0 } });
    await pass(5000);
    expect(sent).toEqual(["/a at 0", "/a at 1000", "/a at 2000"]);
  });

  test("counts the time in the queue towards maxWait", async () => {
    const { client, sent, pass } = onFakeClock({ limit: 1, interval: 1000, maxWait: 1500 });
    const calls = ["/a", "/b", "/c", "/d"].map((path) => client.getJson(path));
    await pass(1500);
    const outcomes = (await Promise.all(calls)).map(({ value, error }) => value ?? error.code);
    expect([outcomes, sent.length]).toEqual([[1, 1, "RATE_LIMITED", "RATE_LIMITED"], 2]);
  });

  test.each([
    ["by default", {}],
    ["whatever retry.when says", { when: () => true }],
  ])("refuses a call past maxWait, which is not retried %s", async (_name, retry) => {
    const { client, requests } = await start({ limit: 1, interval: HOUR }, json(1));
    await client.getJson("/");
    const { error } = await client.getJson("/", { retry: { limit: 2, ...retry } });
    expect(error).toMatchObject({ name: "NetworkError", code: "RATE_LIMITED", attempts: 1 });
    expect(error.message).toMatch(
      /not sent, as the rate limit is reached for \d+ ms more \(maxWait 60000\)/,
    );
    expect([isRetryable(error), requests.length]).toEqual([false, 1]);
  });
});

describe("a 429", () => {
  test.each([
    ["a quota", () => ({ limit: 100, interval: 1000 })],
    ["a limiter", () => ({ limiter: new RateLimiterMemory({ points: 100, duration: 1 }) })],
  ])("holds back every call to its origin, and no other, with %s", async (_name, options) => {
    const { client, requests } = await start(options(), tooMany({ "retry-after": "0.2" }), json(1));
    expect((await client.getJson("/")).error.status).toBe(429);
    await Promise.all([client.getJson("/a"), client.postJson("/b")]);
    expect(requests).toHaveLength(3);
    for (const { at } of requests.slice(1)) expect(at - requests[0].at).toBeGreaterThanOrEqual(200);

    const other = await serve(tooMany({ "retry-after": "300" }));
    const callOther = () => client.getJson(other.url, { allowOtherOrigins: true });
    await callOther();
    expect((await callOther()).error.code).toBe("RATE_LIMITED");
    expect([(await client.getJson("/")).value, other.requests.length]).toEqual([1, 1]);
  });

  const limited =
    (headers, status = 429) =>
    (path) =>
      path === "/a" ? new Response(null, { status, headers }) : Response.json(1);

  test.each([
    [{ "retry-after": "5" }, 429, 5000],
    [{ "x-ratelimit-reset": "7" }, 429, 7000],
    [{ "retry-after": "soon" }, 429, 1000],
    [{ "retry-after": "-5" }, 429, 1000],
    [{}, 429, 1000],
    [{ "retry-after": "5" }, 503, 1000],
  ])("%o with %i sends a call that was waiting at %i", async (headers, status, time) => {
    const options = { limit: 1, interval: 1000 };
    const { client, sent, pass } = onFakeClock(options, limited(headers, status));
    void client.getJson("/a");
    void client.getJson("/b");
    await pass(10_000);
    expect(sent).toEqual(["/a at 0", `/b at ${time}`]);
  });

  test("is not cut short by a later one that asks for less", async () => {
    const { client, sent, pass } = onFakeClock(
      { limit: 9, interval: 1000 },
      (path) => new Response(null, { status: 429, headers: { "retry-after": path.slice(1) } }),
    );
    await Promise.all([client.getJson("/5"), client.getJson("/1")]);
    void client.getJson("/0");
    await pass(10_000);
    expect(sent.at(-1)).toBe("/0 at 5000");
  });

  test.each([
    { "retry-after": "999999999" },
    { "retry-after": "9".repeat(400) },
    { "retry-after": "Fri, 31 Dec 9999 23:59:59 GMT" },
    { "retry-after-ms": "Infinity" },
  ])("that asks for ages holds for ten minutes (%#)", async (headers) => {
    const { client, pass } = onFakeClock({ limit: 9, interval: 1000 }, limited(headers));
    await client.getJson("/a");
    const { error } = await client.getJson("/b");
    expect(error.message).toContain("not sent, as a 429 holds this origin back for 600000 ms more");
    expect([error.code, vi.getTimerCount()]).toEqual(["RATE_LIMITED", 0]);
    await pass(600_000);
    expect((await client.getJson("/b")).value).toBe(1);
  });

  test.each([0, 2000])("holds for no longer than a maxHold of %i", async (maxHold) => {
    const options = { limit: 9, interval: 1000, maxHold };
    const { client, sent, pass } = onFakeClock(options, limited({ "retry-after": "30" }));
    await client.getJson("/a");
    void client.getJson("/b");
    await pass(5000);
    expect(sent).toEqual(["/a at 0", `/b at ${maxHold}`]);
  });

  test("holds back the calls that wait in a concurrency listed first", async () => {
    const { url, requests } = await serve(tooMany({ "retry-after": "300" }));
    const middleware = [concurrency({ limit: 1 }), rateLimit({ limit: 9, interval: 1000 })];
    const client = createClient({ baseUrl: url, middleware });
    const results = await Promise.all(["/a", "/b", "/c"].map((path) => client.getJson(path)));
    expect([results.map(({ error }) => error.status ?? error.code), requests.length]).toEqual([
      [429, "RATE_LIMITED", "RATE_LIMITED"],
      1,
    ]);
  });
});

describe("a limiter", () => {
  test("is one quota for all who hold it, with the origin as its key", async () => {
    const limiter = new RateLimiterMemory({ points: 2, duration: 3600 });
    const { client, url } = await start({ limiter }, json(1));
    const other = createClient({ baseUrl: url, middleware: [rateLimit({ limiter })] });
    const results = [await client.getJson("/"), await other.getJson("/"), await other.getJson("/")];
    expect(results.map(({ value, error }) => value ?? error.code)).toEqual([1, 1, "RATE_LIMITED"]);
    expect((await limiter.get(url)).remainingPoints).toBe(0);
  });

  test("makes calls wait their turn, and only the one at the front asks again", async () => {
    const limiter = new RateLimiterMemory({ points: 1, duration: 1 });
    const consume = vi.spyOn(limiter, "consume");
    const { client, sent, pass } = onFakeClock({ limiter });
    for (let id = 0; id < 8; id++) void client.getJson(`/${id}`);
    await pass(500);
    expect(consume).toHaveBeenCalledTimes(1);
    await pass(9000);
    expect(sent).toEqual([0, 1, 2, 3, 4, 5, 6, 7].map((id) => `/${id} at ${id * 1000}`));
    expect(consume.mock.calls.length).toBeLessThanOrEqual(8 * 3);
  });

  test("that is never renewed refuses at once, whatever maxWait is", async () => {
    const limiter = new RateLimiterMemory({ points: 1, duration: 0 });
    const { client } = await start({ limiter, maxWait: Infinity }, json(1));
    await client.getJson("/");
    expect((await client.getJson("/")).error.message).toContain("is reached for good");
  });

  test.each([
    ["rejects", () => Promise.reject(new Error("no redis://user:SECRET@cache.test"))],
    ["throws", thrower(new Error("no redis://user:SECRET@cache.test"))],
  ])("that %s refuses the call, and says why", async (_name, consume) => {
    const { client, requests } = await start({ limiter: { consume } }, json(1));
    const { error } = await client.getJson("/", { retry: 2 });
    expect(error).toMatchObject({ name: "NetworkError", code: "RATE_LIMITED", attempts: 1 });
    expect(error.message).toContain("not sent, as the rate limiter failed: no redis://");
    expect([error.message.includes("SECRET"), requests]).toEqual([false, []]);
  });

  test("that answers too late or never sends nothing, and blocks no later call", async () => {
    const answers = [never(), sleep(60)];
    const consume = async () => answers.shift();
    const { client, requests } = await start({ limiter: { consume } }, json(1));
    const late = answers[1];
    for (const path of ["/never", "/late"]) {
      const controller = new AbortController();
      const call = client.getJson(path, { signal: controller.signal });
      controller.abort();
      expect((await call).error.name).toBe("AbortError");
    }
    await late;
    await client.getJson("/after");
    expect(pathsOf(requests)).toEqual(["/after"]);
  });
});

describe("state", () => {
  test("that still counts outlasts calls to thousands of other origins", async () => {
    const fetch = (url) =>
      new Response(
        null,
        url.includes("held") ? { status: 429, headers: { "retry-after": "99" } } : {},
      );
    const middleware = [rateLimit({ limit: 2, interval: HOUR, maxWait: 0 })];
    const { getText } = createClient({ fetch, retry: 0, middleware });
    for (const host of ["spent", "spent", "held"]) await getText(`https://${host}.test`);
    for (let host = 0; host < 2100; host++) await getText(`https://${host}.test`);
    for (const host of ["spent", "held"]) {
      expect((await getText(`https://${host}.test`)).error.code).toBe("RATE_LIMITED");
    }
  });

  test("that is idle is dropped once there are a thousand origins", () => {
    const states = new PerOrigin(
      (origin) => ({ origin }),
      ({ origin }) => origin === "https://0.test",
    );
    const urls = Array.from({ length: 5000 }, (_, host) => `https://${host}.test/`);
    const first = urls.map((url) => states.of(url));
    expect(states.of(urls[0])).toBe(first[0]);
    expect(states.of(urls[4999])).toBe(first[4999]);
    expect(urls.slice(1, 4000).filter((url, index) => states.of(url) === first[index + 1])).toEqual(
      [],
    );
  });

  test("keeps a process alive only while a call waits", async ({ skip }) => {
    skip(overHttp2, "the child process speaks HTTP/1.1");
    const { url } = await serve(json(1), json(2), tooMany({ "retry-after": "50" }));
    const script = `
      import { createClient } from "surefetch";
      import { concurrency, rateLimit } from "surefetch/resilience";
      const quotas = [rateLimit({ limit: 1, interval: 50 }), rateLimit({ limit: 3, interval: ${HOUR} })];
      const client = createClient({ retry: 0, middleware: [concurrency({ limit: 1 }), ...quotas] });
      for (const timeout of [false, false, false, 100]) {
        const { value, error } = await client.getJson("${url}", { timeout });
        console.log(String(value ?? error.name));
      }`;
    expect(await runNode(["--input-type=module", "-e", script], { timeout: 15_000 })).toEqual({
      code: 0,
      stdout: "1\n2\nHttpError\nTimeoutError\n",
      stderr: "",
    });
  });
});

test.each([
  [undefined, "rateLimit's limit must be a whole number of 1 or more, but it is undefined"],
  [null, "rateLimit's limit must be"],
  [{ limit: 0, interval: 1 }, "limit must be a whole number of 1 or more, but it is 0"],
  [{ limit: 1 }, "interval must be a finite number above 0, but it is undefined"],
  [{ limit: 1, interval: Infinity }, "but it is Infinity"],
  [{ limit: 1, interval: "1s" }, "but it is of type string"],
  [{ limit: 1, interval: 1, maxWait: -1 }, "maxWait must be"],
  [{ limit: 1, interval: 1, maxHold: Infinity }, "maxHold must be a finite number of 0 or more"],
  [{ limiter: {} }, "limiter must have a consume method"],
  [{ limiter: null }, "limiter must have a consume method"],
  [{ limiter: { consume() {} }, limit: 1 }, "but not both"],
])("%o is refused when the piece is made", (options, message) => {
  expect(() => rateLimit(options)).toThrow(message);
});
