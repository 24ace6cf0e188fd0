import { readFileSync } from "node:fs";
import { createClient } from "surefetch";
import { cache, httpCache } from "surefetch/middleware";
import { describe, expect, test, vi } from "vitest";

/** What 0.2.0 wrote to a store for the calls below. */
const recorded = JSON.parse(readFileSync(new URL("store-0.2.0.json", import.meta.url), "utf8"));

const invalidations = Object.entries({
  clear: ({ middleware }) => middleware.clear(),
  path: ({ middleware }) => middleware.invalidate("/users"),
  route: ({ middleware }) => middleware.invalidate("/users/{id}"),
  url: ({ middleware }) => middleware.invalidate("https://api.test/v1/users/zo%C3%AB"),
  query: ({ middleware }) => middleware.invalidate("/users/zoë/posts?page=2"),
  pattern: ({ middleware }) => middleware.invalidate(/posts/),
  write: ({ client }) => client.putJson("/users/zoë/posts", 1),
});

describe.each(Object.entries({ cache, httpCache }))("%s beside 0.2.0", (kind, make) => {
  const { stored, marks } = recorded[kind];

  function start(contents, makeCache = make) {
    vi.spyOn(Date, "now").mockReturnValue(recorded.recordedAt + 1000);
    const store = new Map(Object.entries(contents));
    const middleware = makeCache({ ttl: 60_000, store });
    const client = createClient({
      baseUrl: "https://api.test/v1",
      headers: { authorization: "Bearer a" },
      middleware: [middleware],
      fetch: async () => Response.json("fetched", { headers: { "cache-control": "max-age=60" } }),
    });
    const options = { params: { id: "zoë" }, query: { page: 2 } };
    const get = async () => (await client.getJson("/users/{id}/posts", options)).value;
    return { store, middleware, client, get };
  }

  test("serves its entry", async () => {
    expect(await start(stored).get()).toBe("stored");
  });

  test("shares entries with a runtime that has only crypto.subtle", async () => {
    const here = start({});
    await here.get();
    vi.resetModules();
    const bare = (await import("../../src/middleware/index.ts"))[kind];
    vi.stubGlobal("Deno", {});
    const decrypt = vi.spyOn(crypto.subtle, "decrypt");
    expect(await start(stored, bare).get()).toBe("stored");
    await start(Object.fromEntries(here.store), bare).get();
    expect(decrypt).toHaveResolvedTimes(2);

    const there = start({}, bare);
    await there.get();
    const back = start(Object.fromEntries(there.store));
    await back.get();
    expect(back.store).toEqual(there.store);
  });

  test.each(invalidations)("sees its invalidation by %s", async (name) => {
    expect(await start({ ...stored, ...marks[name] }).get()).toBe("fetched");
  });

  test.each(invalidations)("writes the marks that it reads, by %s", async (name, invalidate) => {
    const peer = start({});
    await invalidate(peer);
    const keys = Object.keys(marks[name]);
    expect(keys).toHaveLength(1);
    expect(peer.store.get(keys[0])).toMatch(/^v1\.[\da-f]{32}$/);
  });
});
