import { createClient, fromPlain, toPlain } from "surefetch";
import { circuitBreaker, concurrency, hedge, rateLimit, retryBudget } from "surefetch/resilience";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { root, runNode } from "../support/run.ts";
import { json, reply, serve, silence } from "../support/server.ts";

/** A client on fake time, whose server answers after `server.delay` ms. */
function simulate(delay, options) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  onTestFinished(() => void vi.useRealTimers());
  const server = { delay, requests: 0 };
  const fetch = (_url, { signal }) =>
    new Promise((resolve, reject) => {
      server.requests++;
      setTimeout(() => resolve(new Response(null, { status: 204 })), server.delay);
      signal.addEventListener("abort", () => reject(signal.reason));
    });
  const client = createClient({ baseUrl: "http://api.test", fetch, ...options });
  /** Starts calls at a steady rate, and counts how they end. */
  async function load(count, gap, beforeCall = () => {}) {
    const calls = [];
    for (let index = 0; index < count; index++) {
      beforeCall(index);
      calls.push(client.request("/"));
      if (gap) await vi.advanceTimersByTimeAsync(gap);
    }
    await vi.advanceTimersByTimeAsync(60_000);
    const counts = {};
    for (const { error } of await Promise.all(calls)) {
      const outcome = error?.code ?? error?.name ?? "ok";
      counts[outcome] = (counts[outcome] ?? 0) + 1;
    }
    return counts;
  }
  return { server, load };
}

const stack = (slots, between = []) => ({
  attemptTimeout: 3000,
  retry: { budget: retryBudget() },
  middleware: [concurrency({ limit: 10, maxQueue: 100, ...slots }), ...between, circuitBreaker()],
});

describe("time in a queue", () => {
  test.each([
    ["", []],
    [", behind a hedge", [hedge({ after: 5000 })]],
  ])("does not open the circuit of a healthy server%s", async (_name, between) => {
    const counts = await simulate(400, stack({}, between)).load(700, 28);
    expect(counts.CIRCUIT_OPEN).toBeUndefined();
    expect(counts.ok).toBeGreaterThan(150);
  });

  test("does not open it behind a rate limit", async () => {
    const middleware = [rateLimit({ limit: 1, interval: 40 }), circuitBreaker()];
    const counts = await simulate(400, { timeout: 3000, middleware }).load(700, 28);
    expect(Object.keys(counts)).toEqual(["ok", "TimeoutError"]);
  });

  test("does not hide a server that hangs", async () => {
    const counts = await simulate(50_000, stack()).load(700, 28);
    expect(counts.CIRCUIT_OPEN).toBeGreaterThan(100);
  });

  test("does not hide a server that begins to hang while calls wait", async () => {
    const { server, load } = simulate(400, stack({ shedAfter: 1500 }));
    const counts = await load(900, 28, (index) => (server.delay = index < 200 ? 400 : 50_000));
    expect(counts.CIRCUIT_OPEN).toBeGreaterThan(100);
  });
});

describe("shedAfter", () => {
  test("refuses what is over capacity, and every request that is sent is of use", async () => {
    const { server, load } = simulate(400, stack({ shedAfter: 1500 }));
    const counts = await load(700, 28);
    expect(counts).toEqual({ ok: server.requests, QUEUE_FULL: 700 - server.requests });
    expect(counts.ok).toBeGreaterThanOrEqual(500);
  });

  test("lets a burst wait, even after an overload", async () => {
    const { load } = simulate(100, { middleware: [concurrency({ limit: 1, shedAfter: 200 })] });
    expect((await load(50, 20)).QUEUE_FULL).toBeGreaterThan(20);
    expect(await load(50, 0)).toEqual({ ok: 50 });
  });

  test("is off by default", async () => {
    const { load } = simulate(100, { middleware: [concurrency({ limit: 1 })] });
    expect(await load(200, 20)).toEqual({ ok: 200 });
  });

  test.each([0, -1, NaN, "1"])("cannot be %s", (shedAfter) => {
    expect(() => concurrency({ limit: 1, shedAfter })).toThrow("concurrency's shedAfter must be");
  });
});

describe("a call that ends in a queue", () => {
  async function setUp(...handlers) {
    const { url, requests } = await serve(...handlers, silence);
    const slots = concurrency({ limit: 1 });
    const blocker = createClient({ baseUrl: url, middleware: [slots] });
    onTestFinished(() => blocker.dispose());
    const block = () => void blocker.getJson("/blocker");
    const post = (options, outer = []) =>
      createClient({ baseUrl: url, middleware: [...outer, slots] }).postJson("/", 1, options);
    return { block, post, requests };
  }
  const retry = { methods: ["POST"], delay: 0 };

  test.each([
    ["timeout", () => ({ timeout: 20 }), "TimeoutError"],
    ["attemptTimeout", () => ({ attemptTimeout: 20 }), "TimeoutError"],
    ["attemptTimeout at every try", () => ({ attemptTimeout: 10, retry }), "TimeoutError"],
    ["an abort", () => ({ signal: AbortSignal.timeout(20), attemptTimeout: 9000 }), "AbortError"],
  ])("by %s is unsent", async (_name, options, name) => {
    const { block, post } = await setUp();
    block();
    const result = await post(options());
    expect(result.error).toMatchObject({ name, unsent: true });
    expect(fromPlain(toPlain(result)).error.unsent).toBe(true);
  });

  test("is unsent at the front of a rate limit's queue, and behind it", async () => {
    const middleware = [rateLimit({ limit: 1, interval: 50_000 })];
    const client = createClient({ fetch: () => Response.json(1), middleware });
    const post = (timeout) => client.postJson("http://api.test", 1, { timeout });
    const results = await Promise.all([post(5000), post(40), post(20)]);
    expect(results.map(({ error }) => error?.unsent)).toEqual([undefined, true, true]);
  });

  test("is not unsent if an earlier try went out", async () => {
    const { block, post } = await setUp(reply(503));
    const onRetry = vi.fn().mockImplementationOnce(block);
    const { error } = await post({ attemptTimeout: 200, retry, onRetry });
    expect([error.name, error.attempts, error.unsent]).toEqual(["TimeoutError", 3, undefined]);
  });

  test("is not unsent if middleware sent it once already", async () => {
    const { block, post } = await setUp(reply(204));
    const stop = new AbortController();
    const twice = (next) => async (request) => {
      await next(request);
      block();
      setTimeout(() => stop.abort(), 20);
      await new Promise((resolve) => setTimeout(resolve));
      return next(request);
    };
    const { error } = await post({ signal: stop.signal }, [twice]);
    expect([error.name, error.unsent]).toEqual(["AbortError", undefined]);
  });

  test("is not unsent once it has had its turn", async () => {
    const { post, requests } = await setUp(json(1));
    const stop = new AbortController();
    const [, second] = [post(), post({ signal: stop.signal, attemptTimeout: 9000 })];
    await vi.waitUntil(() => requests.length === 2, 5000);
    stop.abort();
    const { error } = await second;
    expect([error.name, error.unsent]).toEqual(["AbortError", undefined]);
  });
});

describe("a refusal", () => {
  test.each([
    "concurrency({ limit: 1, maxQueue: 0 })",
    "circuitBreaker({ minimumCalls: 1, openFor: 600_000 })",
    "rateLimit({ limit: 1, interval: 600_000, maxWait: 0 })",
  ])("by %s lets timers run", async (piece) => {
    const program = `
      import { createClient } from "surefetch";
      import { circuitBreaker, concurrency, rateLimit } from "surefetch/resilience";
      let isDone = false;
      setTimeout(() => (isDone = true), 300);
      const fetch = () =>
        new Promise((resolve) => setTimeout(() => resolve(Response.json(1, { status: 503 })), 5));
      const client = createClient({ fetch, retry: 0, middleware: [${piece}] });
      const work = async () => { while (!isDone) await client.getJson("http://api.test"); };
      await Promise.all([work(), work(), work()]);`;
    const ran = await runNode(["--input-type=module", "-e", program], {
      cwd: root,
      timeout: 15_000,
    });
    expect(ran.code).toBe(0);
  });

  test("comes under fake timers too", async () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const client = createClient({
      fetch: () => Response.json(1),
      middleware: [rateLimit({ limit: 1, interval: 1000, maxWait: 0 })],
    });
    await client.getJson("http://api.test");
    expect((await client.getJson("http://api.test")).error.code).toBe("RATE_LIMITED");
  });
});

describe("a hedge's budget", () => {
  test("bounds the second copies to a server that is always slow", async () => {
    const budget = retryBudget({ ratio: 0.1, minPerSecond: 0 });
    const { server, load } = simulate(100, { middleware: [hedge({ after: 10, budget })] });
    expect([await load(100, 20), server.requests]).toEqual([{ ok: 100 }, 110]);
  });

  test("that throws fails the call", async () => {
    const budget = { countCall() {}, takeRetry: () => JSON.parse("") };
    const { load } = simulate(100, { middleware: [hedge({ after: 10, budget })] });
    expect(await load(1, 0)).toEqual({ CallbackError: 1 });
  });

  test("must be a budget", () => {
    expect(() => hedge({ after: 1, budget: 0.1 })).toThrow("hedge's budget must be");
  });
});
