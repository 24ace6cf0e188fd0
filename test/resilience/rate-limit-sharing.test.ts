import { RateLimiterMemory, RateLimiterUnion } from "rate-limiter-flexible";
import { createClient } from "surefetch";
import { circuitBreaker, concurrency, rateLimit } from "surefetch/resilience";
import { beforeEach, describe, expect, test, vi } from "vitest";

beforeEach(() => {
  vi.useFakeTimers();
  return () => void vi.useRealTimers();
});

const pass = (time) => vi.advanceTimersByTimeAsync(time);
const delay = (time) => new Promise((resolve) => setTimeout(resolve, time));
const upTo = (count) => Array.from({ length: count }, (_, id) => id);
const memory = (points, duration, keyPrefix = `${duration}s`) =>
  new RateLimiterMemory({ points, duration, keyPrefix });

/** The limiter, a round trip of 20 ms away. */
const distant = (limiter) => ({
  async consume(key) {
    await delay(10);
    return limiter.consume(key).finally(() => delay(10));
  },
});

function start(middleware, answer = () => Response.json(1)) {
  const sent = [];
  const fetch = async (url) => (sent.push(Number(new URL(url).pathname.slice(1))), answer());
  const baseUrl = "https://api.test";
  const client = createClient({ baseUrl, fetch, retry: 0, timeout: false, middleware });
  const call = (id, options) =>
    client.getJson(`/${id}`, options).then(({ value, error }) => value ?? error.code ?? error.name);
  return { sent, call, client };
}

describe("a limiter that is 20 ms away", () => {
  test.each([1, 3])("gives %i processes its whole quota, each in order", async (count) => {
    const limiter = distant(memory(200, 1));
    const all = upTo(count).map(() => start([rateLimit({ limiter })]));
    for (const id of upTo(600 / count)) for (const { call } of all) void call(id);
    for (const total of [200, 400, 600]) {
      await pass(total === 200 ? 500 : 1000);
      expect(all.flatMap(({ sent }) => sent)).toHaveLength(total);
    }
    for (const { sent } of all) expect(sent).toEqual(upTo(600 / count));
  });

  test("keeps the order when another process takes the points that were left", async () => {
    const store = memory(10, 1);
    const { call, sent } = start([rateLimit({ limiter: distant(store) })]);
    for (const id of upTo(40)) void call(id);
    for (const _window of upTo(3)) {
      await pass(15);
      await store.penalty("https://api.test", 6);
      await pass(1006);
    }
    expect(sent.length).toBeLessThan(30);
    await pass(5000);
    expect(sent).toEqual(upTo(40));
  });

  test("is asked for many at once even if it does not tell what is left", async () => {
    const { call, sent } = start([rateLimit({ limiter: { consume: () => delay(20) } })]);
    for (const id of upTo(200)) void call(id);
    await pass(300);
    expect(sent).toEqual(upTo(200));
  });

  test.each([
    ["is spent", () => memory(0, 3600)],
    ["is down", () => ({ consume: () => Promise.reject(new Error("down")) })],
  ])("and %s refuses a whole queue in two round trips", async (_name, limiter) => {
    const { call } = start([rateLimit({ limiter: distant(limiter()) })]);
    const codes = [];
    for (const id of upTo(50)) void call(id).then((code) => codes.push(code));
    await pass(100);
    expect(codes).toEqual(Array(50).fill("RATE_LIMITED"));
  });
});

describe("a union", () => {
  test("keeps both quotas, and spends none of the longer on waiting", async () => {
    const limiter = distant(new RateLimiterUnion(memory(10, 1), memory(30, 3600)));
    const { call, sent } = start([rateLimit({ limiter })]);
    const calls = upTo(35).map((id) => call(id));
    await pass(900);
    expect(sent).toEqual(upTo(10));
    await pass(3000);
    expect(await Promise.all(calls)).toEqual([
      ...Array(30).fill(1),
      ...Array(5).fill("RATE_LIMITED"),
    ]);
  });

  test("that denies a call has it wait, and one that fails says why", async () => {
    const broken = memory(9, 60);
    const { call, client } = start([
      rateLimit({ limiter: new RateLimiterUnion(memory(1, 1), broken) }),
    ]);
    await call(0);
    await pass(10);
    const waiting = call(1);
    await pass(2500);
    expect(await waiting).toBe(1);
    vi.spyOn(broken, "consume").mockRejectedValue(new Error("store is down"));
    const failing = client.getJson("/2");
    await pass(10);
    expect((await failing).error.message).toContain("the rate limiter failed: store is down");
  });
});

describe.each([
  ["a quota", (limit) => ({ limit, interval: 50_000 })],
  ["a limiter", (points) => ({ limiter: memory(points, 50) })],
])("with %s", (_name, quota) => {
  const breaker = () => circuitBreaker({ minimumCalls: 1, openFor: 1000 });
  const settled = async (promise) => (await pass(10), Promise.race([promise, "waiting"]));

  test.each([
    ["next to it", []],
    ["further in", [(next) => (request) => next(request)]],
  ])("an open circuit %s spends nothing", async (_where, between) => {
    let status = 503;
    const stack = [rateLimit(quota(2)), ...between, breaker()];
    const { call, sent } = start(stack, () => Response.json(1, { status }));
    await call(0);
    for (const id of upTo(8)) expect(await settled(call(id))).toBe("CIRCUIT_OPEN");
    status = 200;
    await pass(1000);
    expect([await settled(call(9)), await settled(call(10))]).toEqual([1, "waiting"]);
    expect(sent).toEqual([0, 9]);
  });

  test("no call waits for a turn once the circuit has opened", async () => {
    const fail = () => delay(100).then(() => new Response(null, { status: 503 }));
    const { call } = start([rateLimit(quota(1)), breaker()], fail);
    const calls = upTo(3).map((id) => call(id));
    await pass(100);
    calls.push(call(3));
    expect(await settled(Promise.all(calls.slice(1)))).toEqual(Array(3).fill("CIRCUIT_OPEN"));
  });

  test("each key has a quota of its own, and a request with none has the origin's", async () => {
    const key = (request) => request.headers.get("x-tenant");
    const { call } = start([rateLimit({ ...quota(1), maxWait: 0, key })]);
    const outcomes = [];
    for (const tenant of ["a", "b", undefined, "a", undefined]) {
      outcomes.push(await settled(call(0, { headers: { "x-tenant": tenant } })));
    }
    expect(outcomes).toEqual([1, 1, 1, "RATE_LIMITED", "RATE_LIMITED"]);
  });
});

test("concurrency keeps a limit for each key", async () => {
  const slots = concurrency({ limit: 1, maxQueue: 0, key: (request) => request.route });
  const { call } = start([slots], () => delay(10).then(() => Response.json(1)));
  const calls = [1, 2, 1].map((id) => call(id));
  await pass(50);
  expect(await Promise.all(calls)).toEqual([1, 1, "QUEUE_FULL"]);
});

test("a key that is no function, or gives no string, is named", async () => {
  const quota = { limit: 1, interval: 1 };
  expect(() => rateLimit({ ...quota, key: "a" })).toThrow("rateLimit's key must be a function");
  const { client, sent } = start([rateLimit({ ...quota, key: async () => "a" })]);
  expect((await client.getJson("/0")).error.message).toContain("key must return a string");
  expect(sent).toEqual([]);
});
