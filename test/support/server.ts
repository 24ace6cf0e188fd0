import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createHttp2Server } from "node:http2";
import { expect, onTestFinished, vi } from "vitest";
import { onMini } from "./entry.ts";

/** Set by `test:matrix`. Servers then speak HTTP/2 alone, in the clear. */
export const overHttp2 = process.env.TEST_HTTP2 === "1";

/** Makes an undici Agent speak HTTP/2 in the clear. undici 7 reads only the inner `useH2c`. */
export const h2c = { allowH2: true, useH2c: true, connect: { useH2c: true } };

/** The options that an Agent needs to reach these servers. */
export const protocol = overHttp2 ? h2c : {};

/** The TCP socket of each response. Over HTTP/2, `response.socket` stands for one stream. */
const connections = new WeakMap();

const withoutPseudoHeaders = (headers) => ({
  host: headers[":authority"],
  ...Object.fromEntries(Object.entries(headers).filter(([name]) => !name.startsWith(":"))),
});

/**
 * Starts a server on loopback for one test. Request `n` goes to handler `n`, and the last handler
 * takes the rest. A handler gets `(response, seen)` once the request's body has arrived.
 */
export async function serve(...handlers) {
  const requests = [];
  const sockets = new Map();
  const server = (overHttp2 ? createHttp2Server : createServer)(async (request, response) => {
    const { method, url } = request;
    const headers = overHttp2 ? withoutPseudoHeaders(request.headers) : request.headers;
    const socket = overHttp2 ? sockets.get(request.socket.remotePort) : request.socket;
    connections.set(response, socket);
    // Over HTTP/2, the response to a HEAD does not close until it is ended. Its stream does.
    const closed = once((method === "HEAD" && response.stream) || response, "close").catch(
      () => {},
    );
    const seen = { method, url, headers, closed, at: performance.now(), socket };
    const handler = handlers[Math.min(requests.push(seen), handlers.length) - 1];
    try {
      seen.bytes = Buffer.concat(await request.toArray());
    } catch {
      return;
    }
    seen.body = seen.bytes.toString();
    await handler(response, seen);
  });
  server.on("connection", (socket) => sockets.set(socket.remotePort, socket));
  await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }), "listening");
  const close = () => {
    for (const socket of sockets.values()) socket.destroy();
    return new Promise((resolve) => server.close(resolve));
  };
  onTestFinished(async () => void (await close()));
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}

/** The address of a server of ours that has just stopped. */
export async function closedUrl() {
  const { url, close } = await serve(silence);
  await close();
  return url;
}

export const reply =
  (status, body = "", headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(body);

export const json = (value, status = 200, headers = {}) =>
  reply(status, JSON.stringify(value), { "content-type": "application/json", ...headers });

export const silence = () => {};

export const reset = (response) => connections.get(response).resetAndDestroy();

/** Closes the connection in good order, whatever the response has left unsent. */
export const hangUp = (response) => connections.get(response).end();

export const stall =
  (status = 200, start = "[", headers = {}) =>
  (response) =>
    response.writeHead(status, headers).write(start);

export const cutShort =
  (status = 200) =>
  (response) =>
    response.writeHead(status, { "content-length": 99 }).write("[1,", () => response.destroy());

export const drip = (response) => {
  response.writeHead(200);
  const timer = setInterval(() => response.write(" "), 5);
  response.on("close", () => clearInterval(timer));
};

export const flood =
  (status, chunk = Buffer.alloc(65_536, "x"), headers = {}) =>
  (response) => {
    response.writeHead(status, headers);
    const pump = () => {
      while (!(response.stream ?? response).destroyed && response.write(chunk));
    };
    response.on("drain", pump);
    pump();
  };

/** Sends each piece in a packet of its own. */
export const inPieces =
  (pieces, headers = {}) =>
  async (response) => {
    response.writeHead(200, headers);
    for (const piece of pieces) {
      response.write(piece);
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
    response.end();
  };

/** Answers 1, 2, 3 and so on. */
export function counting() {
  let count = 0;
  return (response) => json(++count)(response);
}

/** A handler that answers, oldest request first, when it is told to. */
export function held() {
  const waiting = [];
  const arrived = (count = 1) => vi.waitFor(() => expect(waiting).toHaveLength(count));
  return {
    handler: (response) => waiting.push(response),
    arrived,
    answer: (how) => how(waiting.shift()),
  };
}

export const formOf = ({ bytes, headers }) => new Response(bytes, { headers }).formData();

export const never = () => new Promise(() => {});

export const thrower = (thrown) => () => {
  throw thrown;
};

/** Retries without the wait, where the entry has an option for that. */
export const quickly = onMini ? {} : { retry: { delay: 0 } };
