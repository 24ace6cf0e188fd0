// One process of an app whose cache is in Redis. Its parent tells it what to call.
import KeyvRedis from "@keyv/redis";
import { Keyv } from "keyv";
import { createClient } from "surefetch";
import * as caches from "surefetch/middleware";
import { createStorage } from "unstorage";
import redisDriver from "unstorage/drivers/redis";

const [kind, library, url, baseUrl] = process.argv.slice(2);
const store =
  library === "Keyv"
    ? new Keyv(new KeyvRedis(url))
    : createStorage({ driver: redisDriver({ url }) });
const middleware = caches[kind]({ ttl: 60_000, store, storeTimeout: 1000 });
const client = createClient({
  baseUrl,
  retry: 0,
  headers: { authorization: "Bearer SECRET" },
  middleware: [middleware],
});

const valueOf = (result) => (result.ok ? result.value : result.error.name);
const actions = {
  get: (path) => client.getJson(path).then(valueOf),
  burst: async (path) => [
    ...new Set(await Promise.all(Array.from({ length: 1000 }, () => actions.get(path)))),
  ],
  put: (path) => client.putJson(path, 0).then(valueOf),
  invalidate: middleware.invalidate,
  clear: middleware.clear,
};
process.on("message", async ([action, path]) =>
  process.send({ value: await actions[action](path) }),
);
process.on("disconnect", () => process.exit());
