import { Redis } from "ioredis";
import { RateLimiterMemory, RateLimiterRedis } from "rate-limiter-flexible";
import { createClient, type Middleware } from "surefetch";
import { concurrency, rateLimit } from "surefetch/resilience";
import { expectTypeOf, test } from "vitest";

test("concurrency", () => {
  expectTypeOf(concurrency({ limit: 1, maxQueue: undefined })).toEqualTypeOf<Middleware>();
  // @ts-expect-error There is no default limit.
  concurrency({ maxQueue: 1 });
  // @ts-expect-error A limit is a number.
  concurrency({ limit: "1" });
});

test("rateLimit takes a quota or a real limiter, and not both", () => {
  const quota = { points: 1, duration: 1 };
  const limiter = new RateLimiterMemory(quota);
  expectTypeOf(rateLimit({ limit: 1, interval: 1, maxHold: 0 })).toEqualTypeOf<Middleware>();
  createClient({ middleware: [rateLimit({ limiter, maxWait: 0 })] });
  rateLimit({ limiter: new RateLimiterRedis({ ...quota, storeClient: new Redis() }) });
  // @ts-expect-error A limit needs an interval.
  rateLimit({ limit: 1 });
  // @ts-expect-error The limiter has its own quota.
  rateLimit({ limiter, limit: 1, interval: 1 });
  // @ts-expect-error A Map is no limiter.
  rateLimit({ limiter: new Map() });
});

test("a key is a string, or nothing", () => {
  const piece = rateLimit({ limit: 1, interval: 1, key: ({ headers }) => headers.get("x-tenant") });
  expectTypeOf(piece).toEqualTypeOf<Middleware>();
  // @ts-expect-error A key is not awaited.
  concurrency({ limit: 1, key: async () => "a" });
});
