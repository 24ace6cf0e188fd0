import { createClient } from "surefetch";
import { createApi } from "surefetch/api";
import { sse, subscribeSse } from "surefetch/stream";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { json, reply, reset, serve } from "../support/server.ts";
import { collect, events, openEvents, outcomes } from "../support/streams.ts";
import { transport } from "../support/transport.ts";

const dataOf = async (stream, limit) =>
  (await outcomes(stream, limit)).map((each) => each.data ?? each);
const User = v.object({ name: v.string() });

describe("events", () => {
  const mixed = events(
    'event:joined\ndata:{"name":"a"}\n\nevent:joined\ndata:{}\n\nevent:joined\ndata:{\n\nevent:constructor\ndata:1\n\ndata:12\n\n',
  );
  const options = { events: { joined: User, message: "text" }, reconnect: false, ...transport };

  test("a bad one is an Err and the stream goes on; unknown types are skipped, or Errs", async () => {
    const { url } = await serve(mixed);
    const onError = vi.fn();
    expect(await dataOf(sse(url, { ...options, onError }))).toEqual([
      { name: "a" },
      "ValidationError",
      "ParseError",
      "12",
    ]);
    expect(onError).toHaveBeenCalledTimes(2);
    expect(
      (await collect(sse(url, { ...options, unknownEvents: "error" })))[3].error.message,
    ).toContain("event type constructor is not declared");
  });

  test("a chat reply: a POST that ends at its marker", async () => {
    const { url, requests } = await serve(
      openEvents('data:{"name":"a"}\n\ndata: [DONE]\n\ndata:late\n\n'),
    );
    const client = createClient({
      baseUrl: url,
      headers: { accept: "application/json", "x-key": "k" },
    });
    const stream = sse("/chat", {
      client,
      method: "post",
      body: { q: 1 },
      events: { message: User },
      endMarker: "[DONE]",
    });
    expect(await dataOf(stream)).toEqual([{ name: "a" }]);
    expect(requests).toMatchObject([
      { method: "POST", body: '{"q":1}', headers: { accept: "text/event-stream", "x-key": "k" } },
    ]);
    await requests[0].closed;
  });

  test("a reply that closes before its marker is cut, and says so", async () => {
    const { url } = await serve(events("data:a\n\n"));
    expect(await dataOf(sse(url, { method: "POST", endMarker: "[DONE]", ...transport }))).toEqual([
      "a",
      "NetworkError",
    ]);
  });

  test("an endpoint gives the events, and checks the input", async () => {
    const { url, requests } = await serve(mixed, json({ name: "why" }, 404));
    const endpoints = {
      "GET /rooms/{id}": { query: User, events: { joined: User }, responses: { 404: User } },
    };
    const api = createApi(endpoints, { baseUrl: url, ...transport });
    const input = { params: { id: 7 }, query: { name: "q" }, reconnect: false };
    expect(await dataOf(sse(api, "/rooms/{id}", input))).toEqual([
      { name: "a" },
      "ValidationError",
      "ParseError",
    ]);
    expect(requests[0].url).toBe("/rooms/7?name=q");
    expect((await collect(sse(api, "GET /rooms/{id}", input)))[0].error.data).toEqual({
      name: "why",
    });
    expect(await outcomes(sse(api, "/rooms/{id}", { ...input, query: {} }))).toEqual([
      "ValidationError",
    ]);
    expect(await outcomes(sse(createClient(), "/rooms"))).toEqual(["RequestError"]);
  });

  test("the limit is on one event, and comments do not add up", async () => {
    const { url } = await serve(
      events(`${":ping\n".repeat(50)}${"data:12345\n\n".repeat(2)}${"data:12345\n".repeat(3)}\n`),
    );
    expect(await dataOf(sse(url, { maxBytes: 20, ...transport }))).toEqual([
      "12345",
      "12345",
      "SizeError",
    ]);
  });
});

describe("reconnecting", () => {
  test("it sends the last id as UTF-8 and fresh headers, until a 204", async () => {
    const { url, requests } = await serve(
      events("retry:1\nid:…\ndata:a\n\nid:lost\ndata:b\n"),
      events("data:c\n\n"),
      events("id\ndata:d\n\n"),
      reply(204),
    );
    let turn = 0;
    const client = createClient(() => ({ headers: { turn: ++turn } }));
    const onOpen = vi.fn();
    expect((await outcomes(sse(url, { client, onOpen }))).map(({ data, id }) => data + id)).toEqual(
      ["a…", "c…", "d"],
    );
    expect(requests.map(({ headers }) => [headers.turn, headers["last-event-id"]])).toEqual([
      ["1", undefined],
      ["2", "\xe2\x80\xa6"],
      ["3", "\xe2\x80\xa6"],
      ["4", undefined],
    ]);
    expect(onOpen).toHaveBeenCalledTimes(3);
  });

  test.each(["retry:03000", "retry:3000\nretry:1000x"])("%j sets the wait", async (field) => {
    const { url } = await serve(openEvents(`${field}\ndata:a\n\n`));
    const controller = new AbortController();
    const onRetry = vi.fn(() => controller.abort());
    expect(
      await dataOf(
        sse(url, { onRetry, idleTimeout: 100, signal: controller.signal, ...transport }),
      ),
    ).toEqual(["a", "AbortError"]);
    expect(onRetry.mock.calls).toMatchObject([[{ name: "TimeoutError" }, { delay: 3000 }]]);
  });

  test("a failure to reconnect is an Err, and it goes on trying after a backoff", async () => {
    const { url, requests } = await serve(
      events("retry:1\ndata:a\n\n"),
      reset,
      reply(503),
      events("data:b\n\n"),
      reply(404),
    );
    const onRetry = vi.fn();
    expect(await dataOf(sse(url, { retry: 0, onRetry, ...transport }))).toEqual([
      "a",
      "NetworkError",
      "HttpError",
      "b",
      "HttpError",
    ]);
    expect(requests).toHaveLength(5);
    expect(onRetry.mock.calls.map(([, { delay }]) => delay >= 250)).toEqual([true, true]);
  });

  test.each([
    [{ method: "POST" }, 1],
    [{ method: "POST", reconnect: 1 }, 2],
    [{ reconnect: false }, 1],
  ])("with %j there are %i requests", async (options, count) => {
    const { url, requests } = await serve(events("retry:1\n\n"));
    expect(await outcomes(sse(url, { ...options, ...transport }))).toEqual([]);
    expect(requests).toHaveLength(count);
  });

  test.each([
    ["a 401", reply(401), "401"],
    ["a type that is not one", reply(200, "data:a\n\n", { "content-type": "x bogus" }), "x bogus"],
    ["another type", reply(200, "data:a\n\n", { "content-type": "text/x-bogus" }), "text/x-bogus"],
  ])("%s ends it with one Err", async (_name, handler, words) => {
    const { url, requests } = await serve(events("retry:1\n\n"), handler);
    expect((await collect(sse(url, transport))).map(({ error }) => error.message)).toEqual([
      expect.stringContaining(words),
    ]);
    expect(requests).toHaveLength(2);
  });

  test.each(["text/event-stream;", "Text/Event-Stream;charset=windows-1252"])(
    "%s opens, as UTF-8",
    async (type) => {
      const { url } = await serve(reply(200, "data:…\n\n", { "content-type": type }));
      expect(await dataOf(sse(url, transport), 1)).toEqual(["…"]);
    },
  );

  test("a stream that never opens fails as any call does", async () => {
    const { url, requests } = await serve(reply(503));
    expect(await outcomes(sse(url, { retry: { delay: 0 }, ...transport }))).toEqual(["HttpError"]);
    expect(requests).toHaveLength(3);
  });
});

describe("subscribeSse", () => {
  test("it gives close, after which nothing is heard", async () => {
    const { url, requests } = await serve(openEvents("data:a\n\n"));
    const [onEvent, onError, onClose] = [vi.fn(), vi.fn(), vi.fn()];
    const [feed] = await subscribeSse(url, { onEvent, onError, onClose, ...transport });
    await vi.waitFor(() =>
      expect(onEvent).toHaveBeenCalledWith({ type: "message", data: "a", id: "" }),
    );
    feed.close();
    await requests[0].closed;
    await vi.waitFor(() => expect(onClose).toHaveBeenCalledOnce());
    expect(onError).not.toHaveBeenCalled();
  });

  test("a failure to open is its Err, and later ones go to onError", async () => {
    const { url } = await serve(reply(403), events("retry:1\n\n"), reply(410));
    expect((await subscribeSse(url, transport)).error.status).toBe(403);
    const onError = vi.fn();
    expect((await subscribeSse(url, { onError, ...transport })).ok).toBe(true);
    await vi.waitFor(() => expect(onError.mock.calls).toMatchObject([[{ status: 410 }]]));
  });
});
