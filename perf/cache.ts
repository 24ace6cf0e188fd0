import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import got from "got";
import KeyvRedis from "keyv-redis5";
import { Keyv } from "keyv5";
import { createClient } from "surefetch";
import { cache } from "surefetch/middleware";
import { startRedis } from "../test/support/redis.ts";
import { failOn, machine, median, printTable } from "./support/report.ts";

const BURST = 1000;
const ROUNDS = 15;
const HITS_A_ROUND = 100;
const MOST_COMMANDS = 2;
const SMALL = JSON.stringify({ text: "x".repeat(1000) });
const LARGE = JSON.stringify({ text: "x".repeat(8e6) });

let fetched = 0;
const origin = createServer((request, response) => {
  fetched++;
  response.writeHead(200, { "content-type": "application/json", "cache-control": "max-age=600" });
  response.end(request.url!.includes("large") ? LARGE : SMALL);
});
await once(origin.listen(0, "127.0.0.1", BURST * 2), "listening");
const baseUrl = `http://127.0.0.1:${(origin.address() as AddressInfo).port}`;
const urlOf = (id: number | string): string => `${baseUrl}/api/v1/users/${id}/posts`;

let stopRedis!: () => Promise<void>;
const redis = await startRedis((cleanUp) => (stopRedis = cleanUp));
const adapters: KeyvRedis<string>[] = [];
async function connect(namespace: string) {
  const adapter = new KeyvRedis<string>(redis.url);
  adapters.push(adapter);
  return { keyv: new Keyv<string>({ store: adapter, namespace }), raw: await adapter.getClient() };
}

type Get = (id: number | string) => Promise<unknown>;

async function contenders(): Promise<Record<string, Get>> {
  const middleware = [cache({ ttl: 600_000, store: (await connect("surefetch")).keyv })];
  const client = createClient({ baseUrl, middleware });
  const gotStore = (await connect("got")).keyv;
  // got adds a listener with each request, and printing a warning for each would slow it.
  gotStore.setMaxListeners(Infinity);
  const cachedGot = got.extend({ cache: gotStore });
  const { keyv } = await connect("hand");
  return {
    surefetch: async (id) =>
      (await client.getJson("/api/v1/users/{id}/posts", { params: { id } })).toValueOrThrow(),
    got: (id) => cachedGot(urlOf(id)).json(),
    async "hand-written get"(id) {
      let text = await keyv.get(urlOf(id));
      if (!text) await keyv.set(urlOf(id), (text = await (await fetch(urlOf(id))).text()));
      return JSON.parse(text);
    },
  };
}

async function fetchesDuring(work: () => Promise<unknown>): Promise<number> {
  const before = fetched;
  await work();
  return fetched - before;
}

/** It goes on through all the stored URLs, so that no round is of a few hot ones. */
async function inTurn(get: Get, count: number, from = 0): Promise<void> {
  for (let id = from; id < from + count; id++) await get(id % BURST);
}

async function measure(): Promise<void> {
  const { raw } = await connect("inspector");
  const commands = async (): Promise<number> =>
    Number(/total_commands_processed:(\d+)/.exec(String(await raw.sendCommand(["INFO"])))![1]);

  const rows = [];
  for (const [name, get] of Object.entries(await contenders())) {
    await inTurn(get, BURST);
    const before = await commands();
    await inTurn(get, HITS_A_ROUND);
    // The first INFO is counted too.
    const commandsAHit = ((await commands()) - before - 1) / HITS_A_ROUND;
    const refetched = await fetchesDuring(() =>
      Promise.all(Array.from({ length: BURST }, (_, id) => get(id))),
    );
    rows.push({ name, get, commandsAHit, refetched, times: [] as number[] });
  }
  // In rounds, so that a busy spell of the machine slows all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { get, times } of round % 2 ? rows : rows.toReversed()) {
      const start = performance.now();
      await inTurn(get, HITS_A_ROUND, round * HITS_A_ROUND);
      times.push((performance.now() - start) / HITS_A_ROUND);
    }
  }
  const [ours, gots] = [rows[0]!, rows[1]!];
  const toGot = (times: number[]): number =>
    median(times.map((time, round) => time / gots.times[round]!));

  await ours.get("large");
  const largeMisses = await fetchesDuring(async () => {
    for (let hit = 0; hit < 3; hit++) await ours.get("large");
  });

  printTable(
    `hits of 1 kB on Redis, through Keyv 5 (${machine()})`,
    rows.map(({ name, commandsAHit, refetched, times }) => ({
      client: name,
      [`fetched again, of ${BURST} at once`]: refetched,
      "commands a hit": commandsAHit.toFixed(2),
      "ms a hit": median(times).toFixed(3),
      "to got's": toGot(times).toFixed(2),
    })),
  );
  console.log(`\nAn 8 MB entry missed ${largeMisses} times of 3.`);
  failOn([
    ours.refetched > 0 && "a burst of hits went to the origin",
    ours.commandsAHit > MOST_COMMANDS && `a hit takes more than ${MOST_COMMANDS} commands`,
    toGot(ours.times) > 1 && "a hit is slower than got's",
    largeMisses > 0 && "an entry under maxBytes missed",
    gots.refetched > 0 && "got's cache missed, so its time is not that of a hit",
  ]);
}

try {
  await measure();
} finally {
  await Promise.all(adapters.map((adapter) => adapter.disconnect(true)));
  await stopRedis();
  origin.close().closeAllConnections();
}
