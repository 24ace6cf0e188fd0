import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createSecureServer } from "node:http2";
import { createServer as createTlsServer } from "node:https";
import { createServer as createTcpServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { root, run } from "./run.ts";
import { formOf, json, reply, serve } from "./server.ts";
import { tinyproxy } from "./tinyproxy.ts";

const PRELUDE = `
  import { getJson, getText, nodeTransport, request } from "surefetch/node";
  const show = ([value, error]) => console.log(error ? String(error) : value);
`;
const SELF_SIGNED =
  "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=test -addext subjectAltName=IP:127.0.0.1";

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `https://127.0.0.1:${server.address().port}`;
}

/** Tests an app that has the undici in the folder `undici`, run by `node`, through tinyproxy. */
export function proxySuite({ node, undici, hasProxyFlag = false }) {
  let cwd;
  beforeAll(async () => {
    cwd = mkdtempSync(join(tmpdir(), "surefetch-"));
    mkdirSync(join(cwd, "node_modules"));
    const copy = (from, to) => cpSync(from, join(cwd, to), { recursive: true, dereference: true });
    for (const path of ["dist", "package.json", "node_modules/neverthrow"]) {
      copy(join(root, path), path);
    }
    copy(undici, "node_modules/undici");
    copy(join(root, "node_modules/undici"), "node_modules/other-undici");
    await run("openssl", SELF_SIGNED.split(" "), { cwd });
  });
  afterAll(() => rmSync(cwd, { recursive: true }));

  async function app(script, variables = {}) {
    const env = { NODE_EXTRA_CA_CERTS: join(cwd, "cert.pem"), NODE_NO_WARNINGS: "1", ...variables };
    const args = ["--input-type=module", "-e", PRELUDE + script];
    const { stdout, stderr, code } = await run(node, args, { cwd, env, timeout: 45_000 });
    expect({ stderr, code }).toEqual({ stderr: "", code: 0 });
    return stdout.trim().split("\n");
  }

  const plain = async () => (await serve(reply(200, "plain"))).url;
  function secure() {
    const [key, cert] = ["key.pem", "cert.pem"].map((name) => readFileSync(join(cwd, name)));
    return listen(createTlsServer({ key, cert }, (_, response) => response.end("secure")));
  }
  const getAll = (urls, transport) => `
    const fetch = nodeTransport(${JSON.stringify(transport)});
    for (const url of ${JSON.stringify(urls)}) show(await getText(url, { fetch, retry: 0 }));`;

  test("a proxy's URL, with its password, carries plain and TLS calls", async () => {
    const proxy = await tinyproxy("BasicAuth ada secret");
    const urls = [await plain(), await secure()];
    const as = (user) => ({ proxy: proxy.url.replace("//", `//${user}@`) });
    expect(await app(getAll(urls, as("ada:secret")))).toEqual(["plain", "secure"]);
    for (const url of urls) await proxy.expectCarried(url);
    const [refusal] = await app(getAll([urls[1]], as("ada:wrong")));
    expect(refusal).toMatch(/^NetworkError.*Proxy response \(40[17]\)/);
  });

  test("the option http2 decides the protocol, on each route", async () => {
    const [key, cert] = ["key.pem", "cert.pem"].map((name) => readFileSync(join(cwd, name)));
    const tellVersion = ({ httpVersion }, response) => response.end(httpVersion);
    const url = await listen(createSecureServer({ key, cert, allowHTTP1: true }, tellVersion));
    const routes = [{}, { proxy: "env" }, { proxy: (await tinyproxy()).url }];
    const transports = routes.flatMap((route) => [
      { ...route, http2: false },
      { ...route, http2: true },
    ]);
    const script = transports.map((transport) => `{${getAll([url], transport)}}`).join("");
    expect(await app(script)).toEqual(routes.flatMap(() => ["1.1", "2.0"]));
  });

  test('"env" follows HTTP_PROXY, HTTPS_PROXY and NO_PROXY', async () => {
    const [forPlain, forTls] = [await tinyproxy(), await tinyproxy()];
    const urls = [await plain(), await plain(), await secure()];
    const printed = await app(getAll(urls, { proxy: "env" }), {
      HTTP_PROXY: forPlain.url,
      https_proxy: new URL(forTls.url).host,
      NO_PROXY: new URL(urls[0]).host,
    });
    expect(printed).toEqual(["plain", "plain", "secure"]);
    await forPlain.expectCarried(urls[1]);
    await forTls.expectCarried(urls[2]);
    expect(urls.map(forPlain.carried)).toEqual([false, true, false]);
    expect(await app(getAll(urls, { proxy: "env" }))).toEqual(printed);
  });

  test.runIf(hasProxyFlag).each([{}, { http2: true }])(
    "Node's proxy flag holds for %j, and for fetch afterwards",
    async (transport) => {
      const proxy = await tinyproxy();
      const urls = [await plain(), await secure(), await plain()];
      const printed = await app(
        `${getAll(urls.slice(0, 2), transport)}
        console.log(await (await globalThis.fetch("${urls[2]}")).text());`,
        { NODE_USE_ENV_PROXY: "1", HTTP_PROXY: proxy.url, HTTPS_PROXY: proxy.url },
      );
      expect(printed).toEqual(["plain", "secure", "plain"]);
      for (const url of urls) await proxy.expectCarried(url);
    },
  );

  test.each(["undici", "other-undici"])("a global proxy set by %s is used", async (copy) => {
    const proxy = await tinyproxy();
    const urls = [await plain(), await secure()];
    const printed = await app(`
      import { ProxyAgent, setGlobalDispatcher } from "${copy}";
      setGlobalDispatcher(new ProxyAgent("${proxy.url}"));
      ${getAll(urls, {})}`);
    expect(printed).toEqual(["plain", "secure"]);
    for (const url of urls) await proxy.expectCarried(url);
  });

  test("a dispatcher of Node's own undici is used and is kept", async () => {
    const large = reply(200, "x".repeat(5e6), { "x-name": "é", "set-cookie": ["a=1", "b=2"] });
    const { url, requests } = await serve(reply(200, "first"), large, json(1));
    const printed = await app(`
      await fetch("data:,");
      const slot = Symbol.for("undici.globalDispatcher.1");
      const agent = new globalThis[slot].constructor({ headersTimeout: 60_000 });
      globalThis[slot] = agent;
      let connections = 0;
      agent.on("connect", () => connections++);
      show(await getText("${url}", { retry: 0 }));
      const [response] = await request("${url}", { as: "response" });
      await new Promise((resolve) => setTimeout(resolve, 50));
      console.log((await response.text()).length, response.headers.getSetCookie().join());
      show(await request("${url}", { method: "POST", form: { file: new Blob(["text"]) } }));
      console.log(connections > 0, globalThis[slot] === agent);`);
    expect(printed).toEqual(["first", "5000000 a=1,b=2", "1", "true true"]);
    expect(await (await formOf(requests[2])).get("file").text()).toBe("text");
    expect(requests[2].headers["content-length"]).toBe(String(requests[2].bytes.length));
  });

  test("a header that is not ASCII reads as it does from fetch", async () => {
    const head =
      "HTTP/1.1 200 OK\r\nconnection: close\r\ncontent-length: 0\r\nx-name: 日本\r\n\r\n";
    const server = createTcpServer((socket) => socket.once("data", () => socket.end(head)));
    const url = (await listen(server)).replace("https", "http");
    const printed = await app(`
      const [response] = await request("${url}", { as: "response" });
      console.log(response.headers.get("x-name"));`);
    expect(printed).toEqual([Buffer.from("日本").toString("latin1")]);
  });

  test("only the timeout ends a silent handshake, and the process then exits", async () => {
    const proxy = await tinyproxy();
    const url = await listen(createTcpServer((socket) => socket.on("error", () => {}).resume()));
    const printed = await app(`
      await fetch("data:,");
      const transports = [nodeTransport(), nodeTransport({ proxy: "${proxy.url}" })];
      const calls = transports.map((fetch) => getJson("${url}", { fetch, timeout: 12_000, retry: 0 }));
      for (const [, error] of await Promise.all(calls)) console.log(error.name);`);
    expect(printed).toEqual(["TimeoutError", "TimeoutError"]);
  });
}
