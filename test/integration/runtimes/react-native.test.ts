import { createContext, runInContext } from "node:vm";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { closedUrl, json, serve } from "../../support/server.ts";
import { serveSuite } from "./suite-server.ts";

const script = buildSync({
  stdin: {
    contents: `import "./react-native-globals.js"; import "whatwg-fetch";
      export * from "../../../dist/index.js";
      export * from "../../../dist/api/index.js";
      export * from "../../../dist/middleware/index.js";
      export * from "../../../dist/resilience/index.js";`,
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  globalName: "surefetch",
  write: false,
}).outputFiles[0].text;

function LaxDecoder(label, options) {
  if (options?.fatal) throw new TypeError("fatal is not supported");
  return new TextDecoder(label);
}

describe.each([
  ["no TextDecoder", {}],
  ["a TextDecoder without fatal", { TextDecoder: LaxDecoder }],
])("React Native's stand-ins, with %s", (_name, more) => {
  const timers = { setTimeout, clearTimeout, performance };
  const phone = createContext({ host: { fetch, Blob }, console, ...timers, ...more });
  runInContext(`${script}; Object.assign(globalThis, surefetch);`, phone);

  /** Runs `code` there, with a `client` of the suite's server at `url`. */
  async function outcomeOf(code) {
    const { url } = await serveSuite({ "/euro": json("€😀") });
    const { ok, value, error } = await runInContext(
      `(async (url, client = createClient({ baseUrl: url, retry: { delay: 0 } })) => { ${code} })("${url}")`,
      phone,
    );
    return ok ? value : `${error.name}: ${error.message}`;
  }

  test("the stand-ins are as poor as the originals", () => {
    expect(() => runInContext('new URL("http://a").origin', phone)).toThrow("not implemented");
    const probe = `[typeof ReadableStream, "body" in Response.prototype, "reason" in new AbortController().signal]`;
    expect(runInContext(probe, phone)).toEqual(["undefined", false, false]);
  });

  test.each([
    ['getJson(url + "/euro")', "€😀"],
    ['postJson(url + "/echo", { b: "€" })', 'POST  {"b":"€"}'],
    [
      'client.getJson("/echo", { query: { "a b": ["é", "&="] } })',
      "GET ?a%20b=%C3%A9&a%20b=%26%3D ",
    ],
    ['client.getJson(url + "/euro")', "€😀"],
    ['client.getJson("/echo", { query: "a=1" })', "GET ?a=1 "],
    ['client.extend({ query: "k=1" }).getJson("/echo", { query: "a=1" })', "GET ?k=1&a=1 "],
    ['client.getJson("/busy")', "at last"],
    ['client.del("/empty")', null],
    [
      'createApi({ "GET /{what}": {} }, { baseUrl: url }).get("/{what}", { params: { what: "euro" } })',
      "€😀",
    ],
    ['createApi({ "PUT /echo": {} }, { baseUrl: url }).put("/echo", { body: [1] })', "PUT  [1]"],
  ])("%s", async (call, expected) => {
    expect(await outcomeOf(`return ${call}`)).toEqual(expected);
  });

  test.each([
    ['client.getJson("/missing")', /^HttpError/],
    ['client.getJson("/invalid")', /^ParseError/],
    ['client.getJson("/reset")', /^NetworkError/],
    ['client.getJson("/silence", { timeout: 50 })', /^TimeoutError/],
    ['[client.getJson("/silence"), client.dispose()][0]', /^AbortError/],
  ])("%s fails", async (call, expected) => {
    expect(await outcomeOf(`return ${call}`)).toMatch(expected);
  });

  test("baseUrl still keeps a call on its origin", async () => {
    let arrivals = 0;
    const other = await serve((response) => json(++arrivals)(response));
    const { host } = new URL(other.url);
    const routes = [`"http://${host}/"`, `"HTTP://${host}/"`, `url + "@${host}/"`];
    for (const route of routes)
      expect(await outcomeOf(`return client.getJson(${route})`)).toMatch("not on the origin");
    expect(await outcomeOf(`return client.getJson("${await closedUrl()}")`)).toMatch(/^Request/);
    const allowed = `return client.getJson("${other.url}", { allowOtherOrigins: true })`;
    expect(await outcomeOf(allowed)).toBe(1);
  });

  test("a queue and a rate limit", async () => {
    const outcome = await outcomeOf(`
      const middleware = [concurrency({ limit: 1 }), rateLimit({ limit: 1, interval: 10 })];
      const get = (path, timeout) => client.getJson(path, { middleware, timeout });
      const results = await Promise.all([get("/euro"), get("/euro", 1), get("/spent"), get("/euro")]);
      return { ok: true, value: results.map(({ value, error }) => value ?? error.code ?? error.name) };`);
    expect(outcome).toEqual(["€😀", "TimeoutError", "HttpError", "RATE_LIMITED"]);
  });

  test("a token refresh, a cache and a log", async () => {
    const outcome = await outcomeOf(`
      const log = [];
      const middleware = [
        bearerAuth({ token: "old", refresh: () => "new" }),
        cache({ ttl: 60_000 }),
        logger({ sink: (_line, { status, error }) => log.push(status ?? error) }),
      ];
      const get = async () => (await client.getJson("/private", { middleware })).value;
      const values = [...(await Promise.all([get(), get()])), await get()];
      await client.getJson("/silence", { middleware, timeout: 50 });
      await new Promise((resolve) => setTimeout(resolve, 20));
      return { ok: true, value: [values, log] };`);
    expect(outcome).toEqual([
      [1, 1, 1],
      [401, 200, "TimeoutError"],
    ]);
  });
});
