import { fork } from "node:child_process";
import { once } from "node:events";
import { Redis } from "ioredis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startRedis } from "../../support/redis.ts";
import { json, serve } from "../../support/server.ts";

describe.each([
  ["cache", "Keyv"],
  ["cache", "unstorage"],
  ["httpCache", "Keyv"],
])("%s in two processes, on Redis through %s", (kind, library) => {
  async function start() {
    let count = 0;
    const redis = await startRedis();
    const { url } = await serve((response, seen) =>
      json(++count, 200, { "cache-control": "max-age=60", "x-echo": seen.headers.authorization })(
        response,
      ),
    );
    const startProcess = () => {
      const child = fork(
        new URL("cache-process.js", import.meta.url),
        [kind, library, redis.url, url],
        { execArgv: [] },
      );
      onTestFinished(() => void child.kill());
      const died = once(child, "exit").then(([code]) => [{ value: `exited with ${code}` }]);
      return async (...message) => {
        child.send(message);
        return (await Promise.race([once(child, "message"), died]))[0].value;
      };
    };
    return { redis, a: startProcess(), b: startProcess() };
  }

  test("one's reply is the other's hit, and its invalidations reach the other", async () => {
    const { redis, a, b } = await start();
    expect([
      await a("get", "/users/7"),
      await a("get", "/posts?key=SECRET"),
      await b("get", "/users/7"),
    ]).toEqual([1, 2, 1]);
    await a("put", "/users/7");
    expect([await b("get", "/users/7"), await a("get", "/users/7")]).toEqual([4, 4]);
    await b("invalidate", "/users");
    expect([await a("get", "/users/7"), await b("get", "/posts?key=SECRET")]).toEqual([5, 2]);
    await a("clear");
    expect(await b("get", "/posts?key=SECRET")).toBe(6);

    const inspector = new Redis(redis.url);
    onTestFinished(() => inspector.disconnect());
    const keys = await inspector.keys("*");
    expect(keys).toHaveLength(5);
    for (const key of keys) {
      expect(key + (await inspector.get(key))).not.toContain("SECRET");
      expect(await inspector.ttl(key)).toSatisfy((seconds) => seconds > 30 && seconds <= 25 * 3600);
    }
  });

  test("a burst of hits stays away from the server", async () => {
    const { a, b } = await start();
    expect([await a("get", "/api/v1/users/7"), await b("burst", "/api/v1/users/7")]).toEqual([
      1,
      [1],
    ]);
  });

  test("a Redis that freezes or dies fails no call, and loses no write", async () => {
    const { redis, a, b } = await start();
    expect([await a("get", "/"), await b("get", "/")]).toEqual([1, 1]);
    redis.freeze();
    expect([await a("get", "/"), await a("put", "/")]).toEqual([2, 3]);
    redis.resume();
    await vi.waitFor(async () => {
      const fresh = await a("get", "/");
      expect([fresh > 3, await b("get", "/")]).toEqual([true, fresh]);
    }, 10_000);
    await redis.stop();
    const first = await a("get", "/");
    await b("clear");
    expect([await b("put", "/"), await b("get", "/")]).toEqual([first + 1, first + 2]);
  });
});
