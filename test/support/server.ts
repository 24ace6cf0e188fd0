import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, vi } from "vitest";

/**
 * Starts a server on loopback for one test. Request `n` goes to handler `n`, and the last handler
 * takes the rest. A handler gets `(response, seen)` once the request's body has arrived.
 */
export async function serve(...handlers) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const closed = once(response, "close").catch(() => {});
    const seen = { method, url, headers, closed, at: performance.now(), socket: request.socket };
    const handler = handlers[Math.min(requests.push(seen), handlers.length) - 1];
    try {
      seen.bytes = Buffer.concat(await request.toArray());
    } catch {
      return;
    }
    seen.body = seen.bytes.toString();
    await handler(response, seen);
  });
  await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 4096 }), "listening");
  const close = () => {
    server.closeAllConnections();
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

export const reset = (response) => response.socket.resetAndDestroy();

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
      while (!response.destroyed && response.write(chunk));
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

/** Retries without the wait. */
export const quickly = { retry: { delay: 0 } };
