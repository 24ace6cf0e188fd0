import { getJson, postJson, request } from "surefetch";
import * as v from "valibot";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { onMini, rootRows } from "../support/entry.ts";
import { fc } from "../support/properties.ts";
import {
  cutShort,
  formOf,
  json,
  quickly,
  reply,
  reset,
  serve,
  thrower,
} from "../support/server.ts";

test.each([408, 429, 500, 502, 503, 504])("%i is tried three times", async (status) => {
  const { url, requests } = await serve(reply(status));
  expect((await getJson(url, quickly)).error).toMatchObject({ status, attempts: 3 });
  expect(requests).toHaveLength(3);
});

test.each([
  ["before the headers", reset],
  ["inside the body", cutShort()],
])("a reset %s is a NetworkError, and retried", async (_name, handler) => {
  const { url } = await serve(handler, handler, json(1));
  expect((await getJson(url, { retry: false })).error).toMatchObject({
    name: "NetworkError",
    attempts: 1,
    code: expect.any(String),
  });
  expect((await getJson(url, quickly)).value).toBe(1);
});

test.each([
  ["a 404", reply(404), {}],
  ["a 501", reply(501), {}],
  ["bad JSON", reply(200, "{"), {}],
  ["a schema mismatch", json(1), { schema: v.string() }],
  ["a POST that gets a 503", reply(503, "", { "retry-after": 0 }), { method: "POST", body: 1 }],
  ["a POST that is reset", reset, { method: "POST", body: 1 }],
  ["a PUT", reply(503), { method: "PUT" }],
  ["a DELETE", reply(503), { method: "DELETE" }],
  [
    "a stream",
    reply(503),
    {
      method: "PUT",
      headers: { "idempotency-key": "k" },
      get body() {
        return new Blob(["x"]).stream();
      },
    },
  ],
])("%s goes out exactly once", async (_name, handler, options) => {
  const { url, requests } = await serve(handler);
  expect((await request(url, { ...quickly, ...options })).error.attempts).toBe(1);
  expect(requests).toHaveLength(1);
});

test("with an Idempotency-Key, FormData is sent again whole", async () => {
  const { url, requests } = await serve(reply(503), json(1));
  const body = new FormData();
  body.set("file", new File(["data"], "a.txt"));
  expect(
    (await postJson(url, body, { ...quickly, headers: { "Idempotency-Key": "k" } })).value,
  ).toBe(1);
  expect(
    await Promise.all(requests.map(async (seen) => (await formOf(seen)).get("file").text())),
  ).toEqual(["data", "data"]);
});

test.skipIf(onMini)("limit, statuses, when and delay set the rules", async () => {
  const { url } = await serve(reply(418));
  const attempts = async (retry) =>
    (await getJson(url, { retry: { delay: 0, ...retry } })).error.attempts;
  expect(await attempts({ statuses: [418], limit: 4 })).toBe(5);
  expect(await attempts({ when: (error, attempt) => error.status === 418 && attempt < 2 })).toBe(2);
  expect(await attempts({ statuses: [418], when: () => undefined })).toBe(3);
  const delay = vi.fn(() => 1);
  await attempts({ statuses: [418], delay });
  expect(delay.mock.calls.map(([attempt, error]) => [attempt, error.status])).toEqual([
    [1, 418],
    [2, 418],
  ]);
  expect((await getJson(url, { retry: { when: thrower(new Error("bug")) } })).error.name).toBe(
    "CallbackError",
  );
});

test.skipIf(onMini)("the backoff doubles from 250 ms to 30 s, less up to half", async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const delaysWith = async (random) => {
    vi.spyOn(Math, "random").mockReturnValue(random);
    const delays = [];
    const fetch = async () => new Response(null, { status: 503 });
    const pending = getJson("/x", {
      fetch,
      retry: 9,
      timeout: false,
      onRetry: (_error, { delay }) => delays.push(delay),
    });
    await vi.advanceTimersByTimeAsync(100_000);
    await pending;
    return delays;
  };
  const full = [250, 500, 1000, 2000, 4000, 8000, 16_000, 30_000, 30_000];
  expect(await delaysWith(0)).toEqual(full);
  expect(await delaysWith(1)).toEqual(full.map((delay) => delay / 2));
});

test("a redirect loop is a NetworkError that says so", async () => {
  const { url } = await serve(reply(302, "", { location: "/" }));
  expect((await getJson(url, quickly)).error).toMatchObject({
    name: "NetworkError",
    message: expect.stringMatching(/redirect/),
  });
});

describe("Retry-After", () => {
  test("seconds are never undercut", async () => {
    const { url, requests } = await serve(reply(429, "", { "retry-after": 1 }), json(1));
    expect((await getJson(url, quickly)).value).toBe(1);
    expect(requests[1].at - requests[0].at).toBeGreaterThanOrEqual(1000);
  });

  test("nor is a date", async () => {
    const date = new Date(Date.now() + 1500).toUTCString();
    const { url } = await serve(reply(503, "", { "retry-after": date }), (response) =>
      json(Date.now())(response),
    );
    expect((await getJson(url, quickly)).value).toBeGreaterThanOrEqual(Date.parse(date));
  });

  test.skipIf(onMini).each(["0", "Sun, 06 Nov 1994 08:49:37 GMT", "soon", "-5"])(
    "%j leaves the wait to the backoff",
    async (value) => {
      const { url } = await serve(reply(503, "", { "retry-after": value }), json(1));
      const onRetry = vi.fn();
      expect((await getJson(url, { retry: { delay: 3 }, onRetry })).value).toBe(1);
      expect(onRetry.mock.calls[0][1]).toEqual({ attempt: 2, delay: 3 });
    },
  );

  test.each([
    ["an hour", 3600, { timeout: false }],
    ["a wait past the deadline", 40, {}],
    ...rootRows(["a wait past maxRetryAfter", 25, { retry: { maxRetryAfter: 1000 } }]),
  ])("%s is not started", async (_name, seconds, options) => {
    const { url } = await serve(reply(429, "", { "retry-after": seconds }));
    expect((await getJson(url, options)).error).toMatchObject({
      status: 429,
      attempts: 1,
      retryAfter: seconds * 1000,
    });
  });

  const now = Date.UTC(2030, 0, 1);
  const retryAfter = async (headers, status = 429) => {
    vi.spyOn(Date, "now").mockReturnValue(now);
    return (
      await getJson("/x", { retry: 0, fetch: async () => new Response(null, { status, headers }) })
    ).error.retryAfter;
  };

  test.each([
    [{ "retry-after": "1.5" }, 1500],
    [{ "retry-after": "Tuesday, 01-Jan-30 00:00:07 GMT" }, 7000],
    [{ "retry-after": "Tue Jan  1 00:00:07 2030" }, 7000],
    [{ "retry-after": "next week 5" }, undefined],
    [{ "retry-after": "" }, undefined],
    [{ "retry-after": "2", "ratelimit-reset": "9" }, 2000],
    ...rootRows(
      [{ "retry-after": "junk", "ratelimit-reset": "9" }, 9000],
      [{ "x-ratelimit-reset": `${now / 1000 + 8}` }, 8000],
    ),
  ])("%o asks for %s ms", async (headers, expected) => {
    vi.stubEnv("TZ", "Asia/Tokyo");
    onTestFinished(() => vi.unstubAllEnvs());
    expect(await retryAfter(headers)).toBe(expected);
  });

  test.skipIf(onMini)("rate-limit headers count on 429 only", async () => {
    expect(await retryAfter({ "x-ratelimit-reset": "9" }, 503)).toBeUndefined();
  });

  test("seconds and dates agree, and junk never gives a negative or NaN wait", async () => {
    const junk = fc.string({ unit: fc.constantFrom(..."0123456789:-., eGMTJan") });
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: -1e6, max: 1e8 }), junk, async (seconds, text) => {
        const date = new Date(now + seconds * 1000).toUTCString();
        expect(await retryAfter({ "retry-after": date })).toBe(Math.max(0, seconds * 1000));
        expect(await retryAfter({ "retry-after": `${seconds}` })).toBe(
          seconds < 0 ? undefined : seconds * 1000,
        );
        expect((await retryAfter({ "retry-after": text })) ?? 0).toBeGreaterThanOrEqual(0);
      }),
    );
  });
});
