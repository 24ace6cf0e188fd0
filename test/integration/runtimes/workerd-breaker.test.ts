import { expect, test, vi } from "vitest";
import { held, json, reply, serve, silence } from "../../support/server.ts";
import { runWorker } from "./run-worker.ts";

/** Each request makes one call. With `leave`, it ends as soon as that address answers. */
async function startWorker(url, after) {
  const contents = `
    import { createClient } from "surefetch";
    import { circuitBreaker, hedge, retryBudget } from "surefetch/resilience";

    const api = createClient({
      baseUrl: "${url}",
      idempotencyKey: true,
      retry: { budget: retryBudget(), limit: 1, delay: 0 },
      middleware: [hedge({ after: ${after} }), circuitBreaker({ minimumCalls: 2, openFor: 300 })],
    });
    export default {
      async fetch(request) {
        const { method, leave } = await request.json();
        const call = api.request("/", { method });
        const { value, error } = await (leave ? fetch(leave).then(() => ({ value: "left" })) : call);
        return Response.json(error ? (error.code ?? error.status) : value);
      },
    };`;
  return runWorker(contents);
}

test("a circuit outlives the request that opened it, and a probe whose request ends", async () => {
  const [probe, exit] = [held(), held()];
  const { url, requests } = await serve(reply(503), reply(503), probe.handler, json("back"));
  const leave = (await serve(exit.handler)).url;
  const ask = await startWorker(url, 60_000);
  expect(await ask({ method: "POST" })).toBe(503);
  const keys = requests.map(({ headers }) => headers["idempotency-key"]);
  expect(keys).toEqual([expect.stringMatching(/^[\w-]{36}$/), keys[0]]);

  await new Promise((resolve) => setTimeout(resolve, 350));
  const leaving = ask({ leave });
  await Promise.all([probe.arrived(), exit.arrived()]);
  exit.answer(reply(204));
  expect(await leaving).toBe("left");
  await vi.waitFor(async () => expect(await ask({})).toBe("back"), { timeout: 4000 });
});

test("a hedge's second copy wins, and the first is cancelled", async () => {
  const { url, requests } = await serve(silence, json("second"));
  const ask = await startWorker(url, 50);
  expect(await ask({})).toBe("second");
  await requests[0].closed;
});
