import { getEventListeners } from "node:events";
import * as root from "surefetch";
import * as mini from "surefetch/mini";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { cutShort, json, never, reply, serve, silence, stall, thrower } from "../support/server.ts";

const { defineCall, err, getJson, ok, parseJson, parseText, pipe, send, serialize } = mini;
const { validate, withBase, withParams, withRetry, withTimeout } = mini;

const helperOf = (...stages) =>
  defineCall("GET", pipe(serialize, withTimeout(withRetry(pipe(...stages)))));

describe.each([
  ["a sync stage", (stage) => stage],
  ["an async stage", (stage) => async (input, call) => stage(input, call)],
])("%s", (_name, asStage) => {
  test("signs each try afresh, with an option of its own", async () => {
    const { url, requests } = await serve(reply(503), json(1));
    const sign = asStage((request, { options, attempts }) =>
      ok({ ...request, headers: { ...request.headers, [`x-try-${attempts}`]: options.secret } }),
    );
    expect((await helperOf(sign, send, parseJson)(url, { secret: "s" })).value).toBe(1);
    expect(requests.map(({ headers }) => [headers["x-try-1"], headers["x-try-2"]])).toEqual([
      ["s", undefined],
      [undefined, "s"],
    ]);
  });

  test("unwraps the value that the schema then sees", async () => {
    const { url } = await serve(json({ data: 7 }, 201));
    const unwrap = asStage((parsed) => ok({ ...parsed, value: parsed.value.data }));
    const get = helperOf(send, parseJson, unwrap, validate);
    expect({ ...(await get(url, { schema: v.number() })) }).toMatchObject({
      value: 7,
      status: 201,
    });
    expect((await get(url, { schema: v.string() })).error).toMatchObject({
      name: "ValidationError",
      body: 7,
    });
  });

  test.each([
    ["before serialize", 0, (own) => defineCall("GET", pipe(own, serialize, send, parseJson))],
    ["before send", 0, (own) => helperOf(own, send, parseJson)],
    ["after parseJson", 1, (own) => helperOf(send, parseJson, own)],
    [
      "within a try's timeout",
      0,
      (own) => defineCall("GET", pipe(serialize, withRetry(withTimeout(own)))),
    ],
  ])("that throws %s is a CallbackError, and is not retried", async (_place, sent, around) => {
    const { url, requests } = await serve(json(1));
    const cause = new Error("bug");
    const stage = vi.fn(asStage(thrower(cause)));
    const { error } = await around(stage)(url);
    expect(error).toBeInstanceOf(root.CallbackError);
    expect(error.cause).toBe(cause);
    expect([stage.mock.calls.length, requests.length]).toEqual([1, sent]);
  });

  test("that gives no Result is a CallbackError that says so", async () => {
    const { url } = await serve(json(1));
    const { error } = await helperOf(
      send,
      parseJson,
      asStage((parsed) => parsed),
    )(url);
    expect(error).toMatchObject({
      name: "CallbackError",
      message: expect.stringContaining("ok() or err()"),
    });
  });

  test.each([new RangeError("no key"), Object.freeze({ code: "NO_KEY" }), "no key"])(
    "ends the call with its own error, %o",
    async (own) => {
      const { url, requests } = await serve(json(1));
      const { error } = await helperOf(
        asStage(() => err(own)),
        send,
        parseJson,
      )(url);
      expect(error).toBe(own);
      expect(requests).toEqual([]);
    },
  );
});

describe("a stage that hangs", () => {
  test.each([
    ["before send", [never, send, parseJson]],
    ["after parseJson", [send, parseJson, never]],
  ])("%s is a TimeoutError", async (_name, stages) => {
    const { url } = await serve(json(1));
    const { error } = await helperOf(...stages)(url, { timeout: 100 });
    expect(error).toMatchObject({ name: "TimeoutError", scope: "total", timeout: 100 });
  });

  test("hears of the timeout, and sends nothing if it finishes late", async () => {
    const { url, requests } = await serve(json(1));
    let signal, finish;
    const slow = (request, { deadline }) => {
      signal = deadline.signal;
      return new Promise((resolve) => (finish = () => resolve(ok(request))));
    };
    await helperOf(slow, send, parseJson)(`${url}/late`, { timeout: 10 });
    expect(signal.aborted).toBe(true);
    finish();
    await getJson(`${url}/next`);
    expect(requests.map((seen) => seen.url)).toEqual(["/next"]);
  });
});

describe("a pipeline with no withRetry and no withTimeout", () => {
  const bare = defineCall("GET", pipe(serialize, send, parseText));

  test("tries once", async () => {
    const { url, requests } = await serve(reply(503), reply(200, "hi"));
    expect((await bare(url)).error).toMatchObject({ status: 503, attempts: 1 });
    expect(requests).toHaveLength(1);
    expect((await bare(url)).value).toBe("hi");
  });

  test("sets no timer", async () => {
    const setTimer = vi.spyOn(globalThis, "setTimeout");
    expect((await bare("/x", { fetch: () => new Response("hi") })).value).toBe("hi");
    expect(setTimer).not.toHaveBeenCalled();
  });

  test("still obeys a signal, and leaves no listener on it", async () => {
    const controller = new AbortController();
    const { url, requests } = await serve(() => controller.abort());
    expect((await bare(url, { signal: controller.signal })).error.name).toBe("AbortError");
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
    await requests[0].closed;
  });
});

describe("withTimeout inside withRetry", () => {
  const get = defineCall("GET", pipe(serialize, withRetry(withTimeout(pipe(send, parseJson)))));

  test("closes a try that runs out, and makes another", async () => {
    const { url, requests } = await serve(stall(), json(1));
    expect((await get(url, { timeout: 500 })).value).toBe(1);
    await requests[0].closed;
  });

  test("ends with the TimeoutError of the last try", async () => {
    const { url } = await serve(silence);
    const { error } = await get(url, { timeout: 20, retry: 1 });
    expect(error).toMatchObject({
      name: "TimeoutError",
      scope: "attempt",
      timeout: 20,
      attempts: 2,
    });
  });
});

test.each([
  ["the body", stall()],
  ["the backoff", reply(503, "", { "retry-after": 25 })],
])("an abort during %s ends the call", async (_name, handler) => {
  const { url, requests } = await serve(handler);
  const controller = new AbortController();
  const get = helperOf(async (request, call) => {
    const sent = await send(request, call);
    setTimeout(() => controller.abort(), 5);
    return sent;
  }, parseJson);
  expect((await get(url, { signal: controller.signal })).error).toMatchObject({
    name: "AbortError",
    attempts: 1,
  });
  await requests[0].closed;
});

describe("withBase and withParams", () => {
  const line = pipe(serialize, send, parseJson);
  const under = (base, method = "GET") => defineCall(method, withParams(withBase(base, line)));

  test("a placeholder is refused when params is left out", async () => {
    const { url, requests } = await serve(json(1));
    const { error } = await under({ baseUrl: url })("/users/{id}");
    expect([error.name, requests]).toEqual(["RequestError", []]);
  });

  test("fill the path, and put it under the base", async () => {
    const { url, requests } = await serve(json(1));
    await under({ baseUrl: `${url}/v1/` })("/users/{id}/:tab", {
      params: { id: "a/b?", tab: 0 },
      query: { page: 2 },
    });
    expect(requests[0].url).toBe("/v1/users/a%2Fb%3F/0?page=2");
  });

  test("a call's header replaces or removes a default, which is read at each call", async () => {
    const { url, requests } = await serve(json(1));
    let token = 0;
    const get = under({
      baseUrl: url,
      get headers() {
        return { authorization: ++token, "X-A": "base", "x-b": "base" };
      },
    });
    await get("/", { headers: { "x-a": "own", "X-B": undefined } });
    await get("/");
    expect(
      requests.map(({ headers }) => [headers.authorization, headers["x-a"], headers["x-b"]]),
    ).toEqual([
      ["1", "own", undefined],
      ["2", "base", "base"],
    ]);
  });

  test("a form keeps its own content type", async () => {
    const { url, requests } = await serve(json(1));
    await under({ baseUrl: url, headers: { "content-type": "application/json" } }, "POST")(
      "/",
      new FormData(),
    );
    expect(requests[0].headers["content-type"]).toMatch(/^multipart\/form-data; boundary=/);
  });

  test("another origin is refused", async () => {
    const [home, other] = await Promise.all([serve(json(1)), serve(json(2))]);
    const { error } = await under({ baseUrl: home.url })(other.url);
    expect(error).toMatchObject({
      name: "RequestError",
      message: expect.stringContaining("origin"),
    });
    expect(other.requests).toEqual([]);
  });

  test.each([{}, { id: "" }, { id: ".." }, { id: { a: 1 } }, { id: 1, page: 2 }])(
    "the params %j are refused",
    async (params) => {
      const { url, requests } = await serve(json(1));
      expect((await under({ baseUrl: url })("/users/{id}", { params })).error.name).toBe(
        "RequestError",
      );
      expect(requests).toEqual([]);
    },
  );
});

test.each([
  ["HttpError", reply(404), {}],
  ["NetworkError", cutShort(), {}],
  ["TimeoutError", silence, { timeout: 10 }],
  ["AbortError", silence, { signal: AbortSignal.abort() }],
  ["ParseError", reply(200, "{"), {}],
  ["ValidationError", json(1), { schema: v.string() }],
  ["SizeError", json(100), { maxBytes: 1 }],
  ["RequestError", json(1), { timeout: -1 }],
])("a %s is of the root's class", async (name, handler, options) => {
  const { error } = await getJson((await serve(handler)).url, { retry: 0, ...options });
  expect(error.constructor).toBe(root[name]);
  expect(mini[name]).toBe(root[name]);
});
