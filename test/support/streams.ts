import { reply, stall } from "./server.ts";

const EVENT_STREAM = { "content-type": "text/event-stream" };

/** Sends these events and closes. */
export const events = (body) => reply(200, body, EVENT_STREAM);

/** Sends these events and stays open. */
export const openEvents = (body = ":\n") => stall(200, body, EVENT_STREAM);

export async function collect(stream, limit = Infinity) {
  const results = [];
  for await (const result of stream) if (results.push(result) >= limit) break;
  return results;
}

/** Each value, or each error's name. */
export const outcomes = async (stream, limit) =>
  (await collect(stream, limit)).map(({ ok, value, error }) => (ok ? value : error.name));

/** A transport that answers with exactly these chunks, which a socket would be free to join. */
export const inChunks =
  (chunks, headers = EVENT_STREAM) =>
  () =>
    new Response(ReadableStream.from(chunks), { headers });

export function cutAt(bytes, places) {
  const edges = [
    0,
    ...places.map((place) => place % (bytes.length + 1)).sort((a, b) => a - b),
    bytes.length,
  ];
  return edges.slice(1).map((end, index) => bytes.subarray(edges[index], end));
}
