import { getEventListeners } from "node:events";
import { createReadStream } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as surefetch from "surefetch";
import { createApi } from "surefetch/api";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { onMini, rootRows } from "../support/entry.ts";
import {
  closedUrl,
  cutShort,
  json,
  overHttp2,
  quickly,
  reply,
  serve,
  silence,
  stall,
  thrower,
} from "../support/server.ts";
import { transport } from "../support/transport.ts";

const { createClient, getJson, getText, isRetryable, postJson, putJson, request } = surefetch;
const slowDefaults = async () => (await sleep(30), transport);

describe("a file that cannot be opened is an Err, and ends no process", () => {
  const missing = () => createReadStream("no-such-file");
  test.each([
    ["a helper", (url) => putJson(url, missing())],
    ["async defaults", (url) => createClient(slowDefaults).putJson(url, missing())],
    ...rootRows([
      "an async hook",
      (url) => putJson(url, missing(), { onRequest: () => sleep(30) }),
    ]),
    ["an API", (url) => createApi(slowDefaults).put(url, { body: missing() })],
  ])("%s", async (_name, call) => {
    const { url } = await serve(json(1));
    expect((await call(url)).error.message).toContain("ENOENT");
  });

  test.each([
    ["its body", () => putJson("/x", missing(), { timeout: -1 })],
    ...rootRows([
      "its form",
      () => putJson("/x", undefined, { timeout: -1, form: { files: [missing()] } }),
    ]),
  ])("a call that is refused for another reason, with the file as %s", async (_name, call) => {
    const { error } = await call();
    await sleep(30);
    expect(error.name).toBe("RequestError");
  });
});

describe("cause", () => {
  const chainOf = (error) =>
    error ? [error.message, error.stack, inspect(error), ...chainOf(error.cause)] : [];

  test("no link of the chain shows a password, a query or a body", async () => {
    const { url } = await serve(reply(200, '{"token": SECRET}'));
    const quoting = (url) =>
      Promise.reject(
        new TypeError("fetch failed", {
          cause: Object.assign(new Error("refused"), { path: url, code: "X" }),
        }),
      );
    const results = await Promise.all([
      getJson(`${url.replace("//", "//user:SECRET@")}/?key=SECRET`),
      getJson(`${url}?key=SECRET`, { onRequest: (sent) => (sent.url = "http://[/?key=SECRET") }),
      getJson(`${url}?key=SECRET`, { fetch: quoting, retry: 0 }),
      getJson(url),
    ]);
    for (const { error } of results) expect(chainOf(error).join()).not.toContain("SECRET");
    expect(results[2].error.cause.cause).toMatchObject({ message: "refused", code: "X" });
  });

  test.skipIf(onMini)("what the caller threw stays theirs", async () => {
    const own = new Error("see http://u:p@host/?a=1");
    expect((await getJson("http://127.0.0.1", { onRequest: thrower(own) })).error.cause).toBe(own);
    const plain = new Error("offline");
    expect((await getJson("/x", { fetch: thrower(plain), retry: 0 })).error.cause).toBe(plain);
  });

  test.skipIf(onMini)("a CallbackError prints where the callback threw", async () => {
    const { error } = await getJson("http://127.0.0.1", {
      onRequest: function signTheRequest() {
        throw new Error("no key");
      },
    });
    expect(inspect(error)).toContain("signTheRequest");
  });

  test.skipIf(onMini).each([z.string(), z.number().refine(async () => false)])(
    "Zod's is its ZodError",
    async (schema) => {
      const { error } = await getJson((await serve(json(1))).url, { schema });
      expect(error.cause).toBeInstanceOf(z.ZodError);
      expect(error.issues).toEqual(error.cause.issues);
    },
  );
});

test.each([
  ["HttpError", json(1, 404), { attemptTimeout: 5000 }],
  ["TimeoutError", silence, { timeout: 20 }],
  ["AbortError", silence, { signal: AbortSignal.abort() }],
  ["NetworkError", cutShort(), {}],
  ["ParseError", reply(200, "{"), {}],
  ["ValidationError", json(1), { schema: v.string() }],
  ["SizeError", json(100), { maxBytes: 1 }],
  ["RequestError", json(1), { timeout: -1 }],
  ...rootRows(["CallbackError", json(1), { onResponse: thrower(new Error("bug")) }]),
])("the stack of a %s names the caller", async (name, handler, options) => {
  const { url } = await serve(handler);
  for (const get of [getJson, createClient(slowDefaults).getJson, createApi(transport).get]) {
    async function loadTheUser() {
      return (await get(url, { retry: 0, ...options })).error;
    }
    expect(await loadTheUser()).toMatchObject({
      name,
      stack: expect.stringContaining("loadTheUser"),
    });
  }
  expect(Error.stackTraceLimit).toBeGreaterThan(0);
});

test("an error's fields can be assigned", async () => {
  const { error } = await getJson((await serve(json(1, 400))).url);
  const fields = { message: "m", cause: "c", body: "b", data: "d", status: 418 };
  expect(Object.assign(error, fields)).toMatchObject(fields);
  expect(new Proxy(error, {}).body).toBe("b");
});

test.skipIf(onMini).each([
  [
    "<html>",
    { "content-type": "text/html; charset=utf-8" },
    /text\/html, not JSON .*'<' near position 0/,
  ],
  ['{"a":1,}', { "content-type": "application/json" }, /position 7/],
  [`{"a":"${"x".repeat(60)}","b":oops,"c":"${"y".repeat(60)}"}`, {}, /'o' near position 72/],
  ['{"a":', {}, /end of JSON input at position 5/],
  [
    Buffer.from([0x1f, 0x9d, 0x90]),
    { "content-encoding": "compress" },
    /content encoding, compress, was not decoded/,
  ],
  [Buffer.from([0x22, 0x61, 0xff, 0x22]), {}, /byte near position 2/],
])("a ParseError says why and where: %s", async (body, headers, why) => {
  expect((await getJson((await serve(reply(200, body, headers))).url)).error.message).toMatch(why);
});

test("a SizeError names maxBytes", async () => {
  expect((await getText((await serve(json(100))).url, { maxBytes: 1 })).error.message).toContain(
    "maxBytes",
  );
});

test.skipIf(onMini)("a 407 has a reason", async () => {
  const { error } = await getJson((await serve(reply(407))).url);
  expect(error).toMatchObject({
    attempts: 1,
    // The reason is the status text, which HTTP/2 does not have.
    message: expect.stringMatching(overHttp2 ? /407$/ : /407.*proxy authentication/i),
  });
});

describe("what cannot get better is tried once", () => {
  test.skipIf(onMini)("a redirect loop", async () => {
    const { error } = await getJson((await serve(reply(302, "", { location: "/" }))).url);
    expect([error.name, error.attempts, isRetryable(error)]).toEqual(["NetworkError", 1, false]);
  });

  test.skipIf(onMini)("TLS to a server that does not speak it", async () => {
    const { error } = await getJson((await serve(json(1))).url.replace("http", "https"));
    expect([error.name, error.attempts]).toEqual(["NetworkError", 1]);
  });

  test
    .skipIf(onMini)
    .each([{ "transfer-encoding": "chunked" }, { expect: "100-continue" }, { "x-a": "\u0001" }])(
    "the header %o",
    async (headers) => {
      const { url, requests } = await serve(json(1));
      expect((await getJson(url, { headers })).error).toMatchObject({
        name: "RequestError",
        attempts: 1,
      });
      expect(requests).toEqual([]);
    },
  );
});

test("isRetryable", async () => {
  const statusOf = async (status) =>
    (await getJson((await serve(reply(status))).url, { retry: 0 })).error;
  const passing = [
    await statusOf(503),
    await statusOf(429),
    (await getJson(await closedUrl(), { retry: 0 })).error,
    new surefetch.TimeoutError(1, "total"),
  ];
  const lasting = [
    await statusOf(404),
    new surefetch.AbortError(),
    new surefetch.ParseError(""),
    null,
    new Error("x"),
  ];
  expect([passing.map(isRetryable), lasting.some(isRetryable)]).toEqual([
    [true, true, true, true],
    false,
  ]);
});

describe("hooks that read a body", () => {
  test.skipIf(onMini).each(["onResponse", "reject"])(
    "one that breaks under %s is retried",
    async (hook) => {
      const { url } = await serve(cutShort(), json(2), cutShort());
      const options = { ...quickly, [hook]: async (response) => void (await response.text()) };
      expect((await getJson(url, options)).value).toBe(2);
      expect((await getJson(url, options)).error).toMatchObject({
        name: "NetworkError",
        attempts: 3,
      });
    },
  );

  test.skipIf(onMini)("reject reads it, and the call still has it", async () => {
    const { url } = await serve(json({ errors: ["no"] }), json({ data: 1 }));
    const reject = async (response) => "errors" in (await response.json());
    expect((await postJson(url, {}, { reject })).error).toMatchObject({
      status: 200,
      data: { errors: ["no"] },
    });
    expect((await postJson(url, {}, { reject })).value).toEqual({ data: 1 });
  });
});

test.skipIf(onMini)(
  "a Request that onRequest returns is sent, and the next hook sees it",
  async () => {
    const { url, requests } = await serve(json(1));
    const client = createClient({
      onRequest: (sent) =>
        new Request(`${sent.url}/signed`, {
          method: "PUT",
          headers: { "x-sig": "s" },
          body: "new",
        }),
    });
    await client.postJson(`${url}/a`, "old", {
      onRequest: (sent) => sent.headers.set("x-saw", sent.method),
    });
    expect(requests).toMatchObject([
      { method: "PUT", url: "/a/signed", body: "new", headers: { "x-sig": "s", "x-saw": "PUT" } },
    ]);
  },
);

test("an Ok has the final URL", async () => {
  const { url } = await serve(reply(302, "", { location: "/b?c=1" }), json(1));
  expect((await getJson(`${url}/a`)).url).toBe(`${url}/b?c=1`);
  expect((await getJson("/a", { fetch: () => Response.json(1) })).url).toBe("/a");
});

describe('with as: "response"', () => {
  test.skipIf(onMini).each([{}, { attemptTimeout: 5000 }])(
    "the caller's signal still cancels the body: %o",
    async (options) => {
      const { url, requests } = await serve(stall());
      const controller = new AbortController();
      const { value } = await request(url, {
        as: "response",
        signal: controller.signal,
        ...options,
      });
      const reading = value.text();
      controller.abort();
      await expect(reading).rejects.toMatchObject({ name: "AbortError" });
      await requests[0].closed;
    },
  );

  test.skipIf(onMini)("the signal lets go of a body that is gone", async () => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc");
    const { url } = await serve(json(1));
    const { signal } = new AbortController();
    await request(url, { as: "response", signal }).then(({ value }) => value.text());
    await vi.waitFor(() => {
      collect();
      expect(getEventListeners(signal, "abort")).toEqual([]);
    }, 10_000);
  });
});
