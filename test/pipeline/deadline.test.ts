import { getEventListeners } from "node:events";
import { createClient, getJson, request } from "surefetch";
import { expect, onTestFinished, test, vi } from "vitest";
import { onMini, rootRows } from "../support/entry.ts";
import { drip, json, never, reply, serve, silence, stall } from "../support/server.ts";

test.each([
  ["no answer", silence],
  ["headers, then silence", stall()],
  ["a body that drips for ever", drip],
  ["an error body that stalls", stall(500)],
])("%s runs out of time, and the connection closes", async (_name, handler) => {
  const { url, requests } = await serve(handler);
  const { error } = await getJson(url, { timeout: 200 });
  expect(error).toMatchObject({ name: "TimeoutError", timeout: 200, scope: "total", attempts: 1 });
  expect(error.message).toMatch(/timed out after 200 ms$/);
  await requests[0].closed;
});

test.each([
  { fetch: never },
  { schema: { parse: never } },
  ...rootRows(
    { onRequest: never },
    { onResponse: never },
    { middleware: [() => never] },
    { reject: never },
    { parseJson: never },
    { as: never },
  ),
])("a callback that never resolves cannot hold the call: %o", async (options) => {
  const { url } = await serve(json(1));
  expect((await request(url, { ...options, timeout: 50 })).error.name).toBe("TimeoutError");
});

test.skipIf(onMini)("a hook that finishes late sends nothing", async () => {
  const { url, requests } = await serve(json(1));
  let release;
  const onRequest = () => new Promise((resolve) => (release = resolve));
  await request(url, { method: "POST", onRequest, timeout: 5 });
  release();
  await getJson(url);
  expect(requests.map(({ method }) => method)).toEqual(["GET"]);
});

test.skipIf(onMini)("a try that runs out is retried", async () => {
  const { url, requests } = await serve(silence, json(1), silence);
  expect((await getJson(url, { attemptTimeout: 300, retry: { delay: 0 } })).value).toBe(1);
  await requests[0].closed;
  const { error } = await getJson(url, { attemptTimeout: 20, retry: { delay: 0 } });
  expect(error).toMatchObject({ name: "TimeoutError", scope: "attempt", timeout: 20, attempts: 3 });
});

test.each([2 ** 31, 2 ** 53, Infinity, false])(
  "the timeout %s does not fire at once",
  async (timeout) => {
    const { url } = await serve((response) => setTimeout(json(1), 20, response));
    expect((await getJson(url, { timeout })).value).toBe(1);
  },
);

test("the default is 30 seconds", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const pending = getJson("/x", { fetch: never });
  await vi.advanceTimersByTimeAsync(30_000);
  expect((await pending).error).toMatchObject({ name: "TimeoutError", timeout: 30_000 });
});

test("an abort before the call sends nothing", async () => {
  const { url, requests } = await serve(json(1));
  const { error } = await getJson(url, { signal: AbortSignal.abort("enough") });
  expect(error).toMatchObject({ name: "AbortError", cause: "enough", attempts: 0 });
  expect(requests).toEqual([]);
});

test.skipIf(onMini).each([
  ["the body", stall(), "onResponse"],
  ["the backoff", reply(503), "onRetry"],
])("an abort during %s ends the call", async (_name, handler, hook) => {
  const { url, requests } = await serve(handler);
  const controller = new AbortController();
  const options = {
    signal: controller.signal,
    retry: { delay: 25_000 },
    [hook]: () => void setTimeout(() => controller.abort(), 5),
  };
  expect((await getJson(url, options)).error).toMatchObject({ name: "AbortError", attempts: 1 });
  await requests[0].closed;
});

test("with a signal and a timeout, the first decides", async () => {
  const { url } = await serve(silence);
  expect(
    (await getJson(url, { signal: new AbortController().signal, timeout: 10 })).error.name,
  ).toBe("TimeoutError");
  expect(
    (await getJson(url, { signal: AbortSignal.timeout(10), timeout: 15_000 })).error.name,
  ).toBe("AbortError");
});

test("thousands of calls share one listener on a signal, and leave none", async () => {
  const { url } = await serve(json(1));
  const controller = new AbortController();
  const { signal } = controller;
  for (let batch = 0; batch < 20; batch++) {
    const results = await Promise.all(Array.from({ length: 100 }, () => getJson(url, { signal })));
    expect(results.every((result) => result.ok)).toBe(true);
  }
  expect(getEventListeners(signal, "abort")).toHaveLength(0);

  const client = createClient({ signal });
  const waiting = Array.from({ length: 3000 }, (_, n) =>
    n % 2 ? client.getJson(url, { fetch: never }) : getJson(url, { signal, fetch: never }),
  );
  expect(getEventListeners(signal, "abort")).toHaveLength(1);
  controller.abort();
  expect(new Set((await Promise.all(waiting)).map(({ error }) => error.name))).toEqual(
    new Set(["AbortError"]),
  );
  expect(getEventListeners(signal, "abort")).toHaveLength(0);
});

test("the plain call sets one timer, clears it, builds no Request and clones nothing", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const spies = [vi.spyOn(globalThis, "Request"), vi.spyOn(Response.prototype, "clone")];
  const setTimer = vi.spyOn(globalThis, "setTimeout");
  expect((await getJson("/x", { fetch: async () => Response.json(1) })).value).toBe(1);
  expect([setTimer.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  setTimer.mockRestore();
});
