// One process of an app whose quota is in Redis. Its parent tells it how many calls to make.
import { once } from "node:events";
import { Redis } from "ioredis";
import { RateLimiterMemory, RateLimiterRedis } from "rate-limiter-flexible";
import { createClient } from "surefetch";
import { rateLimit } from "surefetch/resilience";

const { url, baseUrl, points, duration, commandTimeout, insurance, rejectIfRedisNotReady } =
  JSON.parse(process.argv[2]);
const storeClient = new Redis(url, { commandTimeout }).on("error", () => {});
const limiter = new RateLimiterRedis({
  storeClient,
  rejectIfRedisNotReady,
  points,
  duration,
  insuranceLimiter: insurance && new RateLimiterMemory({ points: insurance, duration }),
});
const client = createClient({ baseUrl, middleware: [rateLimit({ limiter })] });

async function call(options) {
  const { value, error } = await client.getJson("/", options);
  return value ?? `${error.code ?? error.name}: ${error.message}`;
}

await once(storeClient, "ready");
process.on("message", async ({ count, options }) =>
  process.send(await Promise.all(Array.from({ length: count }, () => call(options)))),
);
process.on("disconnect", () => process.exit());
process.send("ready");
