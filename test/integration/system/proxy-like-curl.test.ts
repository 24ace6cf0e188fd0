import { once } from "node:events";
import { createServer } from "node:http";
import { getText as getByFetch } from "surefetch";
import { getText, nodeTransport } from "surefetch/node";
import { fetch, ProxyAgent } from "undici";
import { expect, onTestFinished, test, vi } from "vitest";
import { run } from "../../support/run.ts";
import { reply, serve } from "../../support/server.ts";

/** A proxy that refuses everyone, and notes the credentials of each request. */
async function refusingProxy() {
  const heard = [];
  const refuse = ({ headers, socket }) => {
    heard.push(headers["proxy-authorization"]);
    socket.end("HTTP/1.1 407 Proxy Authentication Required\r\ncontent-length: 0\r\n\r\n");
  };
  const server = createServer(refuse).on("connect", refuse);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { host: `127.0.0.1:${server.address().port}`, heard };
}

const curl = (url, env) => run("curl", ["-qsg", url], { env: { PATH: process.env.PATH, ...env } });

function getByEnv(url, env) {
  for (const name of Object.keys(process.env))
    if (/_proxy$/i.test(name)) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  return getText(url, { fetch: nodeTransport({ proxy: "env" }), retry: 0 });
}

/** Whether a client asks the proxy for a host of the loopback. */
async function isProxied(get, host, variables) {
  const proxy = await refusingProxy();
  const { port } = new URL((await serve(reply(200))).url);
  await get(`http://${host}:${port}/`, { http_proxy: proxy.host, ...variables });
  return proxy.heard.length > 0;
}

test.each([
  ["127.0.0.1", { NO_PROXY: "127.0.0.0/8" }, false],
  ["127.0.0.1", { NO_PROXY: "a.test, 127.0.0.1/32" }, false],
  ["127.0.0.1", { NO_PROXY: "127.0.0.2/31" }, true],
  ["127.0.0.1", { NO_PROXY: "127.0.0.1/33" }, true],
  ["127.0.0.1", { NO_PROXY: "0.0.1,localhost" }, true],
  ["127.0.0.1", { no_proxy: "", NO_PROXY: "127.0.0.1" }, false],
  ["127.0.0.1", { no_proxy: "a.test", NO_PROXY: "127.0.0.1" }, true],
  ["127.0.0.1", { NO_PROXY: "*" }, false],
  ["127.0.0.1", { HTTPS_PROXY: "socks5://127.0.0.1:1" }, true],
  ["127.0.0.1", { HTTP_PROXY: "socks5://127.0.0.1:1" }, true],
  ["localhost", { NO_PROXY: ".LOCALHOST." }, false],
  ["localhost", { NO_PROXY: "host,127.0.0.0/8" }, true],
  ["[::1]", { NO_PROXY: "::1" }, false],
  ["[::1]", { NO_PROXY: "fd00::/8,127.0.0.0/8" }, true],
])("%s with %j goes where curl goes", async (host, variables, expected) => {
  expect(await isProxied(curl, host, variables)).toBe(expected);
  expect(await isProxied(getByEnv, host, variables)).toBe(expected);
});

test.each(["[::1]", "a.test,*", "0:0::1/128", "::/64"])(
  "NO_PROXY=%s is followed, though not by every curl",
  async (NO_PROXY) => {
    expect(await isProxied(getByEnv, "[::1]", { NO_PROXY })).toBe(false);
  },
);

test("a SOCKS proxy fails only the calls that would use it", async () => {
  const { url, requests } = await serve(reply(200, "direct"));
  const env = { http_proxy: "socks5://127.0.0.1:1" };
  expect(String((await getByEnv(url, env)).error)).toMatch(/^RequestError.*HTTP_PROXY must be/);
  expect(requests).toEqual([]);
  expect((await getByEnv(url, { ...env, no_proxy: "127.0.0.1" })).value).toBe("direct");
});

test.each(["token:", "token", ":secret", "a%40b:p%3A%2F", "ada:100%", "%C3%A9:%FF"])(
  "the credentials %s are sent as curl sends them",
  async (credentials) => {
    const { host, heard } = await refusingProxy();
    const { url } = await serve(reply(200));
    const proxy = `http://${credentials}@${host}`;
    await curl(url, { http_proxy: proxy });
    await getByEnv(url, { http_proxy: proxy });
    await getText(url, { fetch: nodeTransport({ proxy }), retry: 0 });
    expect(heard).toEqual([expect.stringMatching(/^Basic /), heard[0], heard[0]]);
  },
);

test.each(["http", "https"])("a 407 on the way to %s is not retried", async (scheme) => {
  const { host, heard } = await refusingProxy();
  const url = (await serve(reply(200))).url.replace("http", scheme);
  const uri = `http://ada:wrong@${host}`;
  const results = [await getText(url, { fetch: nodeTransport({ proxy: uri }) })];
  for (const proxyTunnel of [true, false]) {
    const dispatcher = new ProxyAgent({ uri, proxyTunnel });
    onTestFinished(() => dispatcher.destroy());
    results.push(await getText(url, { dispatcher }));
  }
  for (const { error } of results) expect(String(error)).toContain("407");
  expect(heard).toHaveLength(results.length);
});

test("a 407 to a tunnel is not retried on the root entry", async () => {
  const { host, heard } = await refusingProxy();
  const url = (await serve(reply(200))).url.replace("http", "https");
  const dispatcher = new ProxyAgent(`http://ada:wrong@${host}`);
  onTestFinished(() => dispatcher.destroy());
  const { error } = await getByFetch(url, { fetch, dispatcher });
  expect([error.retryable, heard.length]).toEqual([false, 1]);
});
