import { setTimeout as delay } from "node:timers/promises";
import { Keyv } from "keyv";
import { Keyv as Keyv5 } from "keyv5";
import { createClient } from "surefetch";
import { cache } from "surefetch/middleware";
import { createStorage } from "unstorage";
import memoryDriver from "unstorage/drivers/memory";
import { describe, expect, test, vi } from "vitest";
import { counting, json, never, reply, serve } from "../support/server.ts";

function peer(url, store, options = {}) {
  const middleware = cache({ ttl: 60_000, store, storeTimeout: 10_000, ...options });
  const client = createClient({ baseUrl: url, retry: 0, middleware: [middleware] });
  const get = async (path = "/") => (await client.getJson(path)).toValueOrThrow();
  return { middleware, client, get };
}

/** A store over `map` whose every command goes through `gate.run`. */
function gated(map = new Map()) {
  const gate = { run: (command) => command() };
  const store = {
    get: (key) => gate.run(() => map.get(key)),
    getMany: (keys) => gate.run(() => keys.map((key) => map.get(key))),
    set: (key, value) => gate.run(() => map.set(key, value)),
    delete: (key) => gate.run(() => map.delete(key)),
  };
  return { gate, store };
}

/** Moves the monotonic clock on, without running a timer. */
function skip(ms) {
  const now = performance.now.bind(performance);
  vi.spyOn(performance, "now").mockImplementation(() => now() + ms);
}

describe("a hit", () => {
  test("is one command", async () => {
    const { gate, store } = gated();
    const { get } = peer((await serve(counting())).url, store);
    await get("/api/v1/users/7/posts");
    const run = vi.spyOn(gate, "run");
    expect([await get("/api/v1/users/7/posts"), run.mock.calls.length]).toEqual([1, 1]);
  });

  test("needs no read of many keys, which a Redis cluster refuses", async () => {
    const getItems = vi.fn(() => Promise.reject(new Error("CROSSSLOT")));
    const store = createStorage({ driver: { ...memoryDriver(), getItems } });
    const { get } = peer((await serve(counting())).url, store);
    expect([await get(), await get(), getItems.mock.calls.length]).toEqual([1, 1, 1]);
  });

  test("outlasts a blocked event loop", async () => {
    const { gate, store } = gated();
    const { get } = peer((await serve(counting())).url, store, { storeTimeout: 100 });
    await get();
    gate.run = async (command) => {
      await delay(0);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
      await delay(1);
      return command();
    };
    expect(await get()).toBe(1);
  });

  test("outlasts our own queue", async () => {
    const { gate, store } = gated();
    const { get } = peer((await serve(counting())).url, store, { storeTimeout: 100 });
    await get();
    let queue = Promise.resolve();
    gate.run = (command) => (queue = queue.then(() => delay(10)).then(command));
    const values = await Promise.all(Array.from({ length: 40 }, () => get()));
    expect(new Set(values)).toEqual(new Set([1]));
  });
});

describe("a hung store", () => {
  test.each(["POST", "GET"])("leaves a late %s its reply", async (method) => {
    const { gate, store } = gated();
    const { url } = await serve(reply(503), (response) => {
      gate.run = never;
      json(1, 201)(response);
    });
    // The first try uses up nearly all of the time. A quarter of the whole would outlast the test.
    const slowStart = (next) => async (request) => {
      if (request.attempt === 2) skip(398_000);
      return next(request);
    };
    const middleware = [slowStart, cache({ ttl: 1, store, storeTimeout: 600_000 })];
    const retry = { limit: 1, methods: [method], delay: () => 0 };
    const late = createClient({ baseUrl: url, middleware, retry, timeout: 400_000 });
    expect((await late.request("/", { method })).status).toBe(201);
  });

  test("is waited for once, serves nothing stale, and is used again when it is back", async () => {
    const [map, { url }] = [new Map(), await serve(counting())];
    const { gate, store } = gated(map);
    const onStoreError = vi.fn();
    const [a, b] = [peer(url, store, { storeTimeout: 100, onStoreError }), peer(url, map)];
    await a.get();
    gate.run = never;
    expect(await a.get()).toBe(2);

    // With the store's clock stopped, a call that waited for it would never end.
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    try {
      skip(2000);
      const options = { timeout: 400_000 };
      expect((await a.client.putJson("/", 0, options)).value).toBe(3);
      expect((await a.client.getJson("/", options)).value).toBe(4);
      await vi.waitFor(() => expect(onStoreError.mock.calls.length).toBeGreaterThan(2), 4000);
    } finally {
      vi.useRealTimers();
    }

    gate.run = (command) => command();
    await vi.waitFor(async () => {
      const fresh = await a.get();
      if (fresh === 1) map.set("stale", true);
      expect(await b.get()).toBe(fresh);
    }, 4000);
    expect(map.has("stale")).toBe(false);
  });
});

test("1,001 invalidations at once drop only what they name", async () => {
  const { get, middleware } = peer((await serve(counting())).url, new Map());
  expect([await get("/kept"), await get("/users/1000")]).toEqual([1, 2]);
  await Promise.all(Array.from({ length: 1001 }, (_, id) => middleware.invalidate(`/users/${id}`)));
  expect([await get("/kept"), await get("/users/1000")]).toEqual([1, 3]);
});

class MapOfMany extends Map {
  getMany(keys) {
    return keys.map((key) => this.get(key));
  }
}

describe.each([
  ["Keyv 5", Keyv5, Map],
  ["Keyv 5 with getMany", Keyv5, MapOfMany],
  ["Keyv 6", Keyv, Map],
])("in %s", (_name, Library, Adapter) => {
  async function start() {
    const [map, onStoreError] = [new Adapter(), vi.fn()];
    const store = new Library({ store: map });
    return { map, onStoreError, ...peer((await serve(counting())).url, store, { onStoreError }) };
  }

  test("the namespace can be the start of our keys", async () => {
    const store = new Library({ store: new Adapter(), namespace: "surefetch" });
    const { get } = peer((await serve(counting())).url, store);
    expect([await get(), await get()]).toEqual([1, 1]);
  });

  test("a failed read hides no invalidation", async () => {
    const { map, get, middleware, onStoreError } = await start();
    await get();
    await middleware.clear();
    vi.spyOn(map, "get").mockImplementation((key) => {
      if (key.includes(":mark:")) throw new Error("down");
      return Map.prototype.get.call(map, key);
    });
    expect(await get()).toBe(2);
    expect(onStoreError.mock.calls).toEqual([[new Error("down")]]);
  });

  test.each(["entry", "mark"])("a cut %s is replaced", async (kind) => {
    const { map, get, middleware, onStoreError } = await start();
    await middleware.clear();
    await get();
    const [key, held] = [...map].find(([name]) => name.includes(`:${kind}:`));
    map.set(key, held.value ? { ...held, value: held.value.slice(0, -9) } : held.slice(0, -9));
    expect([await get(), await get()]).toEqual([2, 2]);
    expect(onStoreError.mock.calls).toMatchObject([[{ cause: expect.any(SyntaxError) }]]);
  });
});

test("an entry is dropped by the route that saved it, even for a reader with another", async () => {
  const { get, client, middleware } = peer((await serve(counting())).url, new Map());
  await client.getJson("/users/{id}", { params: { id: 7 } });
  expect(await get("/users/7")).toBe(1);
  await middleware.invalidate("/users/{id}");
  expect(await get("/users/7")).toBe(2);
});
