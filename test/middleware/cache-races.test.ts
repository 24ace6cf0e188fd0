import { createClient } from "surefetch";
import { cache, httpCache } from "surefetch/middleware";
import { describe, expect, test } from "vitest";
import { held, json, reply, serve } from "../support/server.ts";

const fresh = (value, headers = {}) =>
  json(value, 200, { "cache-control": "max-age=60", ...headers });

describe.each([
  ["in memory", () => ({})],
  ["in a store", () => ({ store: new Map(), storeTimeout: 10_000 })],
])("%s", (_name, storage) => {
  const timed = () => cache({ ttl: 60_000, ...storage() });
  const byHeaders = () => httpCache(storage());
  const BOTH = [
    ["cache", timed],
    ["httpCache", byHeaders],
  ];
  async function through(make, ...handlers) {
    const { url, requests } = await serve(...handlers);
    const client = createClient({ baseUrl: url, retry: 0, middleware: [make()] });
    const get = async (options = {}) => {
      const { value, error } = await client.getJson("/", options);
      return error ? error.status : value;
    };
    return { client, get, requests };
  }

  test.each(BOTH)("%s does not queue calls for what it cannot share", async (_kind, make) => {
    const { handler, arrived, answer } = held();
    const once = json(1, 200, { "cache-control": "no-store" });
    const { get } = await through(make, once, handler, handler, handler, fresh("again"));
    await get();
    const calls = [get(), get(), get()];
    await arrived(3);
    for (const _ of calls) answer(fresh("kept"));
    await Promise.all(calls);
    expect(await get()).toBe("kept");
  });

  test("a write to where a GET under way was redirected makes its reply old", async () => {
    const { handler, arrived, answer } = held();
    const moved = reply(302, "", { location: "/doc" });
    const { get, client } = await through(timed, moved, handler, json(0), moved, json("new"));
    const early = get();
    await arrived();
    await client.putJson("/doc", 1);
    const late = get();
    answer(json("old"));
    expect([await early, await late]).toEqual(["old", "new"]);
    expect(await get()).toBe("new");
  });

  test.each(BOTH)("in %s, an older request does not overwrite a reload", async (_kind, make) => {
    const { handler, arrived, answer } = held();
    const { get } = await through(make, handler, fresh("new"), fresh("not kept"));
    const early = get();
    await arrived();
    expect(await get({ cache: "reload" })).toBe("new");
    answer(fresh("old"));
    expect([await early, await get()]).toEqual(["old", "new"]);
  });

  test("variants that load together are all kept", async () => {
    const { handler, arrived, answer } = held();
    const { get, requests } = await through(byHeaders, handler, handler, handler, json("missed"));
    const languages = ["de", "en", "fr"];
    const all = () =>
      Promise.all(languages.map((one) => get({ headers: { "accept-language": one } })));
    const loading = all();
    await arrived(3);
    for (const { headers } of requests)
      answer(fresh(headers["accept-language"], { vary: "accept-language" }));
    expect([await loading, await all()]).toEqual([languages, languages]);
  });

  test("in cache, no-cache renews an entry, a 503 leaves it and a 404 ends it", async () => {
    const { get } = await through(timed, json(1), json(2), reply(503), reply(404), json(3));
    const renew = () => get({ headers: { "cache-control": "no-cache" } });
    expect([await get(), await renew(), await get()]).toEqual([1, 2, 2]);
    expect([await get({ cache: "reload" }), await get()]).toEqual([503, 2]);
    expect([await renew(), await get()]).toEqual([404, 3]);
  });

  test("a 429 does not end stale-if-error", async () => {
    const stale = json(1, 200, { "cache-control": "max-age=0, stale-if-error=60" });
    const { get } = await through(byHeaders, stale, reply(429), reply(503));
    expect([await get(), await get(), await get()]).toEqual([1, 429, 1]);
  });

  test("Pragma: no-cache stops a guessed lifetime, and not a stated one", async () => {
    const headers = { pragma: "no-cache", "last-modified": new Date(1e12).toUTCString() };
    const { get } = await through(byHeaders, json(1, 200, headers), fresh(2, headers), json(3));
    expect([await get(), await get(), await get()]).toEqual([1, 2, 2]);
  });
});
