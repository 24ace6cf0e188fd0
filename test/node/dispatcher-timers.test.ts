import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { getText, nodeTransport } from "surefetch/node";
import { ndjson } from "surefetch/stream";
import * as undici from "undici";
import { expect, onTestFinished, test } from "vitest";
import { overHttp2, protocol, reply, serve, stall } from "../support/server.ts";

const { Agent, Client, EnvHttpProxyAgent, Pool, ProxyAgent, RetryAgent } = undici;

const kinds = {
  Agent: (_, options) => new Agent(options),
  Pool: (url, options) => new Pool(url, options),
  Client: (url, options) => new Client(url, options),
  ProxyAgent: (uri, options) => new ProxyAgent({ ...options, uri, proxyTunnel: false }),
  EnvHttpProxyAgent: (_, options) => new EnvHttpProxyAgent({ ...options, noProxy: "*" }),
  "composed Agent": (_, options) =>
    new Agent(options).compose((next) => (sent, handler) => next(sent, handler)),
};

/** The timers that undici runs for a request: its own, or else those of its connection's Client. */
async function timersOf(url, options) {
  let timers;
  const field = (owner, name) =>
    owner[Object.getOwnPropertySymbols(owner).find(({ description }) => description === name)];
  const listener = ({ request, socket }) => {
    const client = field(socket, "client");
    timers = [
      request.headersTimeout ?? field(client, "headers timeout"),
      request.bodyTimeout ?? field(client, "body timeout"),
    ];
  };
  subscribe("undici:client:sendHeaders", listener);
  const { error } = await getText(url, options);
  unsubscribe("undici:client:sendHeaders", listener);
  return error ?? timers;
}

// undici speaks only HTTP/1.1 to a proxy.
const tested = Object.keys(kinds).filter((kind) => !overHttp2 || kind !== "ProxyAgent");

test.each(tested)("%s keeps each timer that was set, and no other", async (kind) => {
  const { url } = await serve(reply(200));
  const using = (options) => {
    const dispatcher = kinds[kind](url, { ...protocol, ...options });
    onTestFinished(() => dispatcher.destroy());
    return timersOf(url, { dispatcher });
  };
  expect(await using({})).toEqual([0, 0]);
  expect(await using({ headersTimeout: 70_000 })).toEqual([70_000, 0]);
  expect(await using({ bodyTimeout: 80_000 })).toEqual([0, 80_000]);
});

test("the entry's own pool has no timers", async () => {
  expect(await timersOf((await serve(reply(200))).url, {})).toEqual([0, 0]);
});

test("timers hold behind a RetryAgent, a factory and the global dispatcher", async () => {
  const { url } = await serve(reply(200));
  const options = { ...protocol, headersTimeout: 70_000, bodyTimeout: 80_000 };
  const before = undici.getGlobalDispatcher();
  onTestFinished(() => undici.setGlobalDispatcher(before));
  undici.setGlobalDispatcher(new Agent(options));
  const factory = (origin) => new Pool(origin, options);
  for (const dispatcher of [new RetryAgent(new Agent(options)), new Agent({ factory }), undefined])
    expect(await timersOf(url, { dispatcher })).toEqual([70_000, 80_000]);
});

test("a bodyTimeout ends a quiet stream", async () => {
  const { url } = await serve(stall(200, "1\n"));
  const dispatcher = new Agent({ ...protocol, bodyTimeout: 200 });
  const seen = [];
  for await (const { value, error } of ndjson(url, { fetch: nodeTransport({ dispatcher }) }))
    seen.push(value ?? error.name);
  expect(seen).toEqual([1, "NetworkError"]);
});
