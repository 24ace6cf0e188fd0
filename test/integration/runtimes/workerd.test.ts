import { describe, expect, test, vi } from "vitest";
import { json, reply, serve } from "../../support/server.ts";
import { runWorker } from "./run-worker.ts";

// Each request makes one call. With `leave`, it ends as soon as the server's /leave answers.
const source = (url) => `
  import { createClient } from "surefetch";
  import { createApi } from "surefetch/api";
  import { bearerAuth, cache } from "surefetch/middleware";
  import { createQueries } from "surefetch/query";
  import { concurrency, rateLimit } from "surefetch/resilience";

  const defaults = { baseUrl: "${url}", retry: 0, timeout: 5000 };
  const plain = createClient(defaults);
  const cached = plain.extend({ middleware: [cache({ ttl: 0 })] });
  const refresh = async () => (await plain.getJson("/shared")).value;
  const signedIn = plain.extend({ middleware: [bearerAuth({ token: "old", refresh })] });
  const queries = createQueries(createApi({ "GET /shared": {} }, defaults));
  const oneAtATime = plain.extend({ middleware: [concurrency({ limit: 1 })] });
  const paced = plain.extend({ middleware: [rateLimit({ limit: 1, interval: 1000 })] });
  let begun = 0;
  const calls = {
    cache: (timeout) => cached.getJson("/shared", { timeout }),
    bearerAuth: () => signedIn.getJson("/private"),
    queries: () => queries.fetch("GET /shared"),
    concurrency: (timeout) => oneAtATime.getJson("/shared", { timeout }),
    rateLimit: () => paced.getJson("/shared"),
    plain: () => plain.getJson("/shared"),
    dispose: () => (plain.dispose(), { value: "disposed" }),
  };
  export default {
    async fetch(request) {
      const { name, leave, timeout = 5000 } = await request.json();
      if (!name) return Response.json(begun);
      const call = calls[name](timeout);
      begun++;
      const { value, error } = await (leave ? fetch("${url}/leave").then(() => ({ value: "left" })) : call);
      return Response.json(error?.name ?? value);
    },
  };`;

async function startWorker() {
  const held = { "/shared": [], "/leave": [] };
  const { url } = await serve((response, { url: path, headers }) => {
    if (held[path]) held[path].push(response);
    else (headers.authorization === "Bearer new" ? json("new") : reply(401))(response);
  });
  const ask = runWorker(source(url));
  const until = (check) => vi.waitFor(check, { timeout: 4000 });
  return {
    ask,
    held,
    begun: (count) => until(async () => expect(await ask({})).toBe(count)),
    arrival: (path, index) => vi.waitUntil(() => held[path][index], { timeout: 4000 }),
  };
}

describe.each(["cache", "bearerAuth", "queries"])("what %s shares", (name) => {
  test("is sent again, once, if the request that started it ends", async () => {
    const { ask, held, begun, arrival } = await startWorker();
    const starter = ask({ name, leave: true });
    await arrival("/shared", 0);
    const joiners = [ask({ name }), ask({ name })];
    await begun(3);
    reply(204)(await arrival("/leave", 0));
    expect(await starter).toBe("left");
    json("new")(await arrival("/shared", 1));
    expect(await Promise.all(joiners)).toEqual(["new", "new"]);
    expect(held["/shared"]).toHaveLength(2);
  });

  test("is sent only once while that request lives, however slow it is", async () => {
    const { ask, held, begun, arrival } = await startWorker();
    const calls = [ask({ name }), ask({ name }), ask({ name })];
    await begun(3);
    await new Promise((resolve) => setTimeout(resolve, 900));
    json("new")(await arrival("/shared", 0));
    expect(await Promise.all(calls)).toEqual(["new", "new", "new"]);
    expect(held["/shared"]).toHaveLength(1);
  });
});

test("a joined GET outlives its starter's timeout", async () => {
  const { ask, arrival } = await startWorker();
  const starter = ask({ name: "cache", timeout: 1000 });
  await arrival("/shared", 0);
  const joiner = ask({ name: "cache" });
  expect(await starter).toBe("TimeoutError");
  json("new")(await arrival("/shared", 1));
  expect(await joiner).toBe("new");
});

describe("requests that share one concurrency", () => {
  const name = "concurrency";

  test("take turns, however slow the first is", async () => {
    const { ask, held, begun, arrival } = await startWorker();
    const calls = [];
    for (const count of [1, 2, 3]) {
      calls.push(ask({ name }));
      await begun(count);
    }
    await new Promise((resolve) => setTimeout(resolve, 900));
    for (const index of [0, 1, 2]) {
      const response = await arrival("/shared", index);
      expect(held["/shared"]).toHaveLength(index + 1);
      json(index)(response);
    }
    expect(await Promise.all(calls)).toEqual([0, 1, 2]);
  });

  test("get the slot of one that times out", async () => {
    const { ask, arrival } = await startWorker();
    const first = ask({ name, timeout: 1000 });
    await arrival("/shared", 0);
    const second = ask({ name });
    json("new")(await arrival("/shared", 1));
    expect([await first, await second]).toEqual(["TimeoutError", "new"]);
  });

  test("get past a holder and a waiter whose requests have ended", async () => {
    const { ask, begun, arrival } = await startWorker();
    const gone = [ask({ name, leave: true })];
    await arrival("/shared", 0);
    gone.push(ask({ name, leave: true }));
    await begun(2);
    const last = ask({ name });
    await begun(3);
    for (const index of [1, 0]) reply(204)(await arrival("/leave", index));
    expect(await Promise.all(gone)).toEqual(["left", "left"]);
    json("new")(await arrival("/shared", 1));
    expect(await last).toBe("new");
  });
});

test("requests share one rateLimit, past a waiter whose request has ended", async () => {
  const { ask, begun, arrival } = await startWorker();
  const name = "rateLimit";
  const began = performance.now();
  const first = ask({ name });
  await begun(1);
  const gone = ask({ name, leave: true });
  reply(204)(await arrival("/leave", 0));
  await gone;
  const last = ask({ name });
  json(1)(await arrival("/shared", 0));
  json(2)(await arrival("/shared", 1));
  expect([await first, await last]).toEqual([1, 2]);
  expect(performance.now() - began).toBeGreaterThanOrEqual(990);
});

test("dispose ends the calls of other requests, past one whose request has ended", async () => {
  const { ask, arrival } = await startWorker();
  const gone = ask({ name: "plain", leave: true });
  await arrival("/shared", 0);
  reply(204)(await arrival("/leave", 0));
  await gone;
  const calls = [ask({ name: "plain" }), ask({ name: "cache" }), ask({ name: "cache" })];
  await arrival("/shared", 2);
  expect(await ask({ name: "dispose" })).toBe("disposed");
  expect(await Promise.all(calls)).toEqual(["AbortError", "AbortError", "AbortError"]);
});
