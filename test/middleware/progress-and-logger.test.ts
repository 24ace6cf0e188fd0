import { gzipSync } from "node:zlib";
import { getJson, getText, postJson, request } from "surefetch";
import { bearerAuth, cache, logger, progress } from "surefetch/middleware";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  cutShort,
  formOf,
  json,
  quickly,
  reply,
  reset,
  serve,
  silence,
  thrower,
} from "../support/server.ts";

test.each([
  ["bearerAuth", () => bearerAuth({ token: "t", refresh: () => "u" })],
  ["cache", () => cache({ ttl: 1000 })],
  ["progress", () => progress({ onDownload() {} })],
  ["logger", () => logger({ sink() {} })],
])("a network failure through %s stays a NetworkError, and is retried", async (_name, make) => {
  const { url } = await serve(reset, cutShort(), reset);
  expect((await getJson(url, { middleware: [make()], ...quickly })).error).toMatchObject({
    name: "NetworkError",
    attempts: 3,
  });
});

describe("progress", () => {
  const text = "x".repeat(300_000);
  function watch(which) {
    const steps = [];
    return { steps, middleware: [progress({ [which]: (step) => steps.push(step) })] };
  }

  test.each([
    ["a length", reply(200, text, { "content-length": text.length }), text.length],
    ["none", reply(200, text), undefined],
    [
      "a compressed length",
      reply(200, gzipSync(text), {
        "content-encoding": "gzip",
        "content-length": gzipSync(text).length,
      }),
      undefined,
    ],
  ])("a download with %s", async (_name, handler, total) => {
    const { steps, middleware } = watch("onDownload");
    expect((await getText((await serve(handler)).url, { middleware })).value).toBe(text);
    expect([steps[0], steps.at(-1)]).toEqual([
      { loaded: 0, total },
      { loaded: text.length, total },
    ]);
    expect(steps.length).toBeGreaterThan(2);
  });

  test("an upload comes in steps, and keeps its length, type and redirects", async () => {
    const { url, requests } = await serve(reply(307, "", { location: "/again" }), json(1));
    const { steps, middleware } = watch("onUpload");
    expect((await postJson(url, text, { middleware })).value).toBe(1);
    expect(requests[1]).toMatchObject({
      body: `"${text}"`,
      headers: { "content-length": "300002", "content-type": "application/json" },
    });
    expect(steps).toContainEqual({ loaded: 65_536, total: 300_002 });
    expect(steps.at(-1)).toEqual({ loaded: 300_002, total: 300_002 });
  });

  test("a form and a stream arrive whole", async () => {
    const { url, requests } = await serve(json(1));
    const { steps, middleware } = watch("onUpload");
    await request(url, { method: "POST", form: { file: new File([text], "a.txt") }, middleware });
    expect((await formOf(requests[0])).get("file").size).toBe(text.length);
    expect(steps.at(-1).total).toBe(requests[0].bytes.length);
    await postJson(url, new Blob([text]).stream(), { middleware });
    expect([requests[1].body, steps.at(-1)]).toEqual([
      text,
      { loaded: text.length, total: undefined },
    ]);
  });

  test("a listener's throw is logged, and the call goes on", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {});
    const middleware = [progress({ onUpload: thrower("up"), onDownload: thrower("down") })];
    expect((await postJson((await serve(json(1))).url, 1, { middleware })).value).toBe(1);
    expect(new Set(logged.mock.calls.flat())).toEqual(new Set(["up", "down"]));
  });
});

describe("logger", () => {
  test("a line a try, with an alias and no secret or control character", async () => {
    const { url } = await serve(reply(503), reset, silence, json(1));
    const sink = vi.fn();
    const middleware = [logger({ sink, aliases: { "127.0.0.1": "local" } })];
    await getJson(`${url}/a\x1b[2J\nb?key=secret`, {
      middleware,
      headers: { authorization: "secret" },
      attemptTimeout: 500,
      retry: { limit: 3, delay: 0 },
    });
    expect(sink.mock.calls.map(([line]) => line.replace(/\d+ ms/, "n ms"))).toEqual(
      ["503", "NetworkError", "TimeoutError", "200"].map(
        (outcome, index) => `GET local/a%1B[2J%0Ab ${outcome} n ms (try ${index + 1})`,
      ),
    );
    expect(sink.mock.calls[3][1]).toMatchObject({ method: "GET", status: 200, attempt: 4 });
    expect(JSON.stringify(sink.mock.calls)).not.toContain("secret");
  });

  test.each([
    [true, "", true],
    [true, "1", false],
    [false, "", false],
  ])("on a terminal: %s, NO_COLOR: %j, colour: %s", async (isTTY, noColor, isColoured) => {
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    const before = process.stdout.isTTY;
    process.stdout.isTTY = isTTY;
    vi.stubEnv("NO_COLOR", noColor);
    onTestFinished(() => {
      process.stdout.isTTY = before;
      vi.unstubAllEnvs();
    });
    await getJson((await serve(json(1))).url, { middleware: [logger()] });
    expect(log.mock.calls[0][0].includes("\x1b[32m200")).toBe(isColoured);
  });
});
