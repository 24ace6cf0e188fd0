import { ndjson, sse, subscribeSse } from "surefetch/stream";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { flood, hangUp, json, reply, serve, stall } from "../support/server.ts";
import { collect, events, inChunks, outcomes } from "../support/streams.ts";
import { transport } from "../support/transport.ts";

const JSON_TYPE = { "content-type": "application/json" };
const dataOf = async (stream) => (await outcomes(stream)).map((each) => each.data ?? each);
const pause = () => new Promise((resolve) => setTimeout(resolve, 30));

/** A server that sends one item, and on `breakOff()` four more before it drops the socket. */
async function serveThenBreak(item) {
  let response;
  const { url, requests } = await serve((opened) => {
    response = opened.writeHead(200, { "content-type": "text/event-stream" });
    response.write(item);
  });
  async function breakOff() {
    for (let count = 0; count < 4; count++) {
      await new Promise((resolve) => response.write(item, resolve));
      await pause();
    }
    hangUp(response);
    await requests[0].closed;
    await pause();
  }
  return { url, breakOff };
}

describe.each([
  ["sse", sse, "data:1\n\n", "1"],
  ["ndjson", ndjson, "1\n", 1],
])("%s", (_name, open, item, value) => {
  test("a slow loop gets all that arrived before a break", async () => {
    const { url, breakOff } = await serveThenBreak(item);
    const stream = open(url, { reconnect: false, ...transport });
    await stream.next();
    await breakOff();
    expect(await dataOf(stream)).toEqual([value, value, value, value, "NetworkError"]);
  });

  test("empty and one-byte chunks end nothing", async () => {
    const chunks = [...Buffer.from(item.repeat(3))].flatMap((byte) => [[], [byte], []]);
    const fetch = inChunks(chunks.map((bytes) => Uint8Array.from(bytes)));
    expect(await dataOf(open("/", { fetch, reconnect: false }))).toEqual([value, value, value]);
  });
});

test("a slow onEvent gets all that arrived before a break", async () => {
  const { url, breakOff } = await serveThenBreak("data:1\n\n");
  const onEvent = vi.fn().mockImplementationOnce(breakOff);
  await new Promise((onClose) =>
    subscribeSse(url, { onEvent, onClose, reconnect: false, ...transport }),
  );
  expect(onEvent).toHaveBeenCalledTimes(5);
});

describe("an error event", () => {
  const failing = events(
    'data:a\n\nevent:ping\ndata:1\n\nevent:error\ndata:{"why":1}\n\ndata:b\n\n',
  );
  const options = { method: "POST", events: { message: "text" }, ...transport };

  test("is an Err with its data where it is not declared, and the stream goes on", async () => {
    const { url } = await serve(failing);
    expect(await collect(sse(url, options))).toMatchObject([
      { value: { data: "a" } },
      { error: { name: "ValidationError", body: { type: "error", data: '{"why":1}' } } },
      { value: { data: "b" } },
    ]);
  });

  test.each([
    [{ unknownEvents: "skip" }, ["a", "b"]],
    [{ events: { error: v.object({ why: v.number() }) } }, [{ why: 1 }]],
    [{ events: undefined }, ["a", "1", '{"why":1}', "b"]],
  ])("is no Err where the caller chose otherwise (%#)", async (choice, expected) => {
    const { url } = await serve(failing);
    expect(await dataOf(sse(url, { ...options, ...choice }))).toEqual(expected);
  });
});

describe("a reply that is no stream", () => {
  const refusal = { error: "no credit" };

  test("sse keeps its body", async () => {
    const { url } = await serve(json(refusal));
    const expected = { error: { name: "ParseError", body: JSON.stringify(refusal) } };
    expect(await collect(sse(url, transport))).toMatchObject([expected]);
    expect(await subscribeSse(url, transport)).toMatchObject(expected);
  });

  test("sse keeps the start of one that stalls or has no end, and closes it", async () => {
    const { url, requests } = await serve(stall(200, "{", JSON_TYPE), flood(200));
    expect(await collect(sse(url, transport))).toMatchObject([
      { error: { name: "ParseError", body: "{" } },
    ]);
    const [{ error }] = await collect(sse(url, { maxBytes: 100, ...transport }));
    expect(error.body).toHaveLength(100);
    await Promise.all(requests.map(({ closed }) => closed));
  });

  test("ndjson keeps its body, on one line or indented", async () => {
    const indented = JSON.stringify({ error: { reasons: ["no credit"] } }, null, 2);
    const { url } = await serve(json(refusal), reply(200, `${indented}\n`, JSON_TYPE));
    expect(await collect(ndjson(url, { schema: v.number(), ...transport }))).toMatchObject([
      { error: { name: "ValidationError", body: refusal } },
    ]);
    expect(await collect(ndjson(url, transport))).toMatchObject([
      { error: { name: "ParseError", body: indented } },
    ]);
    expect(await outcomes(ndjson(url, { maxBytes: 30, ...transport }))).toEqual(["SizeError"]);
  });

  test("ndjson still reads lines that are labelled as JSON", async () => {
    const { url } = await serve(reply(200, "{}\n{\n2\n", JSON_TYPE));
    expect(await outcomes(ndjson(url, transport))).toEqual([{}, "ParseError", 2]);
  });
});
