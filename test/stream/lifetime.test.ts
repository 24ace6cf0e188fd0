import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { createClient } from "surefetch";
import { ndjson, paginate, sse } from "surefetch/stream";
import { describe, expect, test, vi } from "vitest";
import { flood, never, serve, silence } from "../support/server.ts";
import { openEvents, outcomes } from "../support/streams.ts";
import { transport } from "../support/transport.ts";

const TYPE = { "content-type": "text/event-stream" };

describe.each([
  ["sse", sse],
  ["ndjson", ndjson],
  ["paginate", paginate],
])("%s", (_name, open) => {
  const once = { reconnect: false, retry: 0, ...transport };

  test.each([
    ["timeout", silence],
    ["idleTimeout", openEvents(" ")],
  ])("%s ends it", async (option, handler) => {
    const { url } = await serve(handler);
    expect(await outcomes(open(url, { ...once, [option]: 50 }))).toEqual(["TimeoutError"]);
  });

  test.each([
    ["the headers", silence],
    ["the body", openEvents(" ")],
  ])(
    "return() while it waits for %s closes the connection, and is no error",
    async (_what, handler) => {
      const { url, requests } = await serve(handler);
      const onError = vi.fn();
      const stream = open(url, { ...transport, onError });
      const waiting = stream.next();
      await vi.waitFor(() => expect(requests).toHaveLength(1));
      await stream.return();
      expect((await waiting).done).toBe(true);
      await requests[0].closed;
      expect(onError).not.toHaveBeenCalled();
    },
  );

  test("bad arguments are an Err, through mapError where there is one", async () => {
    for (const options of [{ client: {} }, { idleTimeout: -1 }, { timeout: NaN }]) {
      expect(await outcomes(open("/", { fetch: silence, ...options }))).toEqual(["RequestError"]);
    }
    const client = createClient({ mapError: ({ name }) => ({ name: `my ${name}` }) });
    expect(await outcomes(open("no URL", { client }))).toEqual(["my RequestError"]);
  });
});

describe.each([
  ["sse", sse, "data:1\n\n"],
  ["ndjson", ndjson, "1\n"],
])("%s", (_name, open, item) => {
  test("leaving the loop closes the connection and lets go of the signal", async () => {
    const { url, requests } = await serve(openEvents(item));
    const { signal } = new AbortController();
    expect(
      await outcomes(open(url, { signal, onResponse: () => {}, ...transport }), 1),
    ).toHaveLength(1);
    await requests[0].closed;
    await vi.waitFor(() => expect(getEventListeners(signal, "abort")).toEqual([]));
  });

  test.each(["abort", "dispose"])(
    "%s closes it at once, and the last Result says so",
    async (how) => {
      const { url, requests } = await serve(openEvents(item.repeat(3)));
      const controller = new AbortController();
      const client = createClient(() => ({ signal: controller.signal }));
      const stream = open(url, { client });
      await stream.next();
      if (how === "abort") controller.abort();
      else client.dispose();
      await requests[0].closed;
      expect(await outcomes(stream)).toEqual(["AbortError"]);
    },
  );

  test("an abort does not wait for a schema", async () => {
    const { url } = await serve(openEvents(item));
    const controller = new AbortController();
    const schema = { parse: () => (controller.abort(), never()) };
    expect(
      await outcomes(
        open(url, { schema, events: { message: schema }, signal: controller.signal, ...transport }),
      ),
    ).toEqual(["AbortError"]);
  });

  test("timeout does not end an open stream, nor idleTimeout a slow consumer's", async () => {
    let send;
    const { url } = await serve((response) => {
      response.writeHead(200, TYPE).write(item);
      send = () => response.write(item);
    });
    const stream = open(url, { timeout: 400, idleTimeout: 400, ...transport });
    await stream.next();
    await sleep(500);
    send();
    expect((await stream.next()).value.ok).toBe(true);
    await stream.return();
  });

  test("a slow consumer holds the sender back", async () => {
    const { url, requests } = await serve(flood(200, Buffer.from(item.repeat(8192)), TYPE));
    const stream = open(url, transport);
    await stream.next();
    const { socket } = requests[0];
    await vi.waitFor(async () => {
      const before = socket.bytesWritten;
      await sleep(100);
      expect(socket.bytesWritten).toBe(before);
    }, 10_000);
    expect(socket.bytesWritten).toBeLessThan(2 ** 25);
    await stream.return();
  });

  test("a line without end is a SizeError at 16 MiB", async () => {
    const { url, requests } = await serve(flood(200, undefined, TYPE));
    const stream = open(url, transport);
    expect((await stream.next()).value.error).toMatchObject({ name: "SizeError", limit: 2 ** 24 });
    expect((await stream.next()).done).toBe(true);
    await requests[0].closed;
  });
});
