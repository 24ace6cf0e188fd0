import { createClient, getJson } from "surefetch";
import { createApi } from "surefetch/api";
import { nodeTransport } from "surefetch/node";
import { afterEach, describe, expect, test, vi } from "vitest";
import { json, never, serve } from "../support/server.ts";

const baseUrl = "https://api.test";
const schema = { parse: (n) => n + 1 };
const input = { params: { id: 7 }, query: { page: 1 } };
const HOUR = 3_600_000;

afterEach(() => void vi.useRealTimers());

/** Counts the timers and controllers of one call. A first call loads and connects what it needs. */
async function costOf(call) {
  await call();
  const cost = { timers: 0, controllers: 0 };
  const start = setTimeout;
  vi.stubGlobal("setTimeout", (...args) => {
    // undici has timers of its own, for its sockets.
    const caller = new Error().stack.split("\n")[2];
    if (!/node_modules|node:/.test(caller)) cost.timers++;
    return start(...args);
  });
  const construct = (target) => (cost.controllers++, new target());
  vi.stubGlobal("AbortController", new Proxy(AbortController, { construct }));
  const { value } = await call();
  vi.unstubAllGlobals();
  return { value, ...cost };
}

describe.each([
  ["a client", (defaults) => createClient(defaults).getJson("/users/{id}", { ...input, schema })],
  [
    "an API",
    (defaults) =>
      createApi({ "GET /users/{id}": { response: schema } }, defaults).get("/users/{id}", input),
  ],
])("a call of %s", (_name, call) => {
  const onRequest = ({ headers }) => headers.set("authorization", "Bearer a");

  test("sets one timer and makes one controller", async () => {
    const defaults = () => ({ baseUrl, onRequest, fetch: async () => Response.json(1) });
    expect(await costOf(() => call(defaults))).toEqual({ value: 2, timers: 1, controllers: 1 });
  });

  test.each([
    ["no controller without a hook", {}, 0],
    ["no controller with a hook that reads no signal", { onRequest }, 0],
    ["one controller with a hook that reads it", { onRequest: ({ signal }) => signal }, 1],
  ])("on the Node transport, makes %s", async (_how, hooks, controllers) => {
    const { url } = await serve(json(1));
    const fetch = nodeTransport();
    const defaults = () => ({ baseUrl: url, fetch, ...hooks });
    expect(await costOf(() => call(defaults))).toEqual({ value: 2, timers: 1, controllers });
  });

  describe.each([HOUR, -HOUR])("when the wall clock moves by %i ms", (jump) => {
    const moveClock = () => vi.setSystemTime(Date.now() + jump);

    test("times out when it would have", async () => {
      vi.useFakeTimers();
      const ended = vi.fn();
      void call(() => (moveClock(), { baseUrl, timeout: 1000, fetch: never })).then(ended);
      await vi.advanceTimersByTimeAsync(500);
      moveClock();
      await vi.advanceTimersByTimeAsync(499);
      expect(ended).not.toHaveBeenCalled();
      await vi.advanceTimersByTimeAsync(1);
      expect(ended.mock.calls[0][0].error).toMatchObject({ name: "TimeoutError", timeout: 1000 });
    });

    test("retries if, and only if, the wait fits the time left", async () => {
      vi.useFakeTimers();
      const fetch = async () => (moveClock(), new Response(null, { status: 503 }));
      const result = call({ baseUrl, fetch, timeout: 1000, retry: { limit: 9, delay: 400 } });
      await vi.advanceTimersByTimeAsync(1000);
      expect((await result).error).toMatchObject({ name: "HttpError", attempts: 3 });
    });
  });
});

test.each([
  ["a helper", (fetch) => getJson(baseUrl, { fetch })],
  ["a client", (fetch) => createClient({ fetch }).getJson(baseUrl)],
  ["an API", (fetch) => createApi({ "GET /": {} }, { baseUrl, fetch }).get("/")],
])("%s with no headers gives a custom fetch a Headers", async (_name, call) => {
  const fetch = vi.fn(async () => Response.json(1));
  await call(fetch);
  const [[, { headers }]] = fetch.mock.calls;
  expect(headers).toBeInstanceOf(Headers);
  expect([...headers]).toEqual([]);
});
