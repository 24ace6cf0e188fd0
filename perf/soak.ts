import { getEventListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import type { Client } from "surefetch";
import { faults } from "./support/faults.ts";
import { miniClient } from "./support/mini-client.ts";
import { startServer, type ServerState } from "./support/processes.ts";
import { failOn, machine, megabytes, printTable, settledHeap } from "./support/report.ts";
import { inLanes, outcomeOf, scenarioAt, transports } from "./support/scenarios.ts";
import {
  brittleStack,
  countSpans,
  leakedSlots,
  soakedStack,
  weatherStorm,
} from "./support/stack-soak.ts";

const SLICES = 20;
const CLIMB_LIMIT = 1e6;
// Two pools of 16 lanes, and the spare connections that each opens while others close.
const CONNECTION_LIMIT = 128;

const duration = Number(process.env["PERF_SOAK_MS"] ?? 300_000);
const { fault: faultName } = parseArgs({ options: { fault: { type: "string" } } }).values;
const fault = faultName === undefined ? undefined : faults[faultName];
if (!(duration > 0 && duration < Infinity) || (faultName !== undefined && !fault)) {
  console.error(
    `Usage: PERF_SOAK_MS=<milliseconds> pnpm perf:soak [--fault ${Object.keys(faults).join("|")}]`,
  );
  process.exit(2);
}

const { url, server } = await startServer();
const { signal } = new AbortController();
const onEachTransport = (
  suffix: string,
  options: () => object,
): { name: string; client: Client }[] =>
  Object.entries(transports).map(([name, entry]) => ({
    name: name + suffix,
    client: entry.createClient({ baseUrl: url, signal, ...options() }),
  }));
const stacked = onEachTransport(" + stack", soakedStack);
const brittle = onEachTransport(" + brittle stack", brittleStack);
const clients = [
  ...stacked,
  ...onEachTransport("", () => ({})),
  { name: "mini", client: miniClient(url, signal) },
];
const spans = countSpans();
const counts = new Map<string, Record<string, number>>();
const problems = new Set<string>();
const samples: { seconds: number; calls: number; heap: number; rss: number }[] = [];
let calls = 0;
let busyMs = 0;
process.on("unhandledRejection", (reason) => problems.add(`an unhandled rejection: ${reason}`));

async function makeCall(): Promise<void> {
  const { name, client } = clients[calls % clients.length]!;
  const { run, expected } = scenarioAt(Math.floor(calls++ / clients.length));
  try {
    const outcome = outcomeOf(
      await (fault?.(() => run(client), { client, signal }) ?? run(client)),
    );
    const row = counts.get(outcome) ?? Object.fromEntries(clients.map((each) => [each.name, 0]));
    row[name]!++;
    counts.set(outcome, row);
    if (outcome !== expected)
      problems.add(`a wrong outcome on ${name}: ${outcome} in place of ${expected}`);
  } catch (thrown) {
    problems.add(`a rejection on ${name}: ${thrown}`);
  }
}

async function checkStacks(): Promise<void> {
  for (const { name, client } of brittle) {
    const problem = await weatherStorm(client);
    if (problem) problems.add(`${problem} on ${name}`);
  }
  for (const { name, client } of [...stacked, ...brittle]) {
    const leaked = await leakedSlots(client);
    if (leaked) problems.add(`${leaked} leftover slots on ${name}`);
  }
}

function showProgress(elapsed: number): void {
  const share = Math.min(1, elapsed / duration);
  const text = `${(share * 100).toFixed(0).padStart(3)}%  ${calls} calls`;
  if (process.stdout.isTTY)
    process.stdout.write(`\r[${"#".repeat(share * 30).padEnd(30, "-")}] ${text}`);
  else console.log(text);
}

console.log(machine());
for (let slice = 1; slice <= SLICES; slice++) {
  const start = performance.now();
  const elapsed = (): number => busyMs + performance.now() - start;
  const ticker = process.stdout.isTTY ? setInterval(() => showProgress(elapsed()), 200) : undefined;
  await inLanes(async () => {
    await makeCall();
    return elapsed() < (duration * slice) / SLICES;
  });
  clearInterval(ticker);
  busyMs = elapsed();
  showProgress(busyMs);
  // Before a collection, which would free the slot of a body that was lost.
  await checkStacks();
  samples.push({
    seconds: busyMs / 1000,
    calls,
    heap: await settledHeap(),
    rss: process.memoryUsage.rss(),
  });
}

// Gives the server time to see the last connections close.
await sleep(500);
const { unfinished, connections } = await server.ask<ServerState>("state");
const timers = process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
const listeners = getEventListeners(signal, "abort").length;

// The first two fifths are warm-up. A leak lifts the lowest heap of each later fifth.
const [early, middle, late] = [2, 3, 4].map((fifth) =>
  Math.min(
    ...samples.slice((fifth * SLICES) / 5, ((fifth + 1) * SLICES) / 5).map(({ heap }) => heap),
  ),
) as [number, number, number];

console.log(`\n${calls} calls, ${Math.round((calls * 1000) / busyMs)} a second`);
printTable(
  "outcomes",
  [...counts].map(([outcome, row]) => ({ outcome, ...row })),
);
printTable(
  "memory after GC",
  samples.map((sample) => ({
    seconds: sample.seconds.toFixed(1),
    calls: sample.calls,
    "heap MB": megabytes(sample.heap),
    "RSS MB": megabytes(sample.rss),
  })),
);
failOn([
  ...problems,
  timers > 0 && `${timers} leftover timers`,
  spans.started === 0 && "no span was recorded",
  spans.started > spans.ended && `${spans.started - spans.ended} leftover spans`,
  listeners > 0 && `${listeners} leftover listeners`,
  unfinished > 0 && `${unfinished} leftover sockets hold an unfinished request`,
  connections > CONNECTION_LIMIT && `${connections} leftover sockets are idle`,
  early < middle &&
    middle < late &&
    late - early > CLIMB_LIMIT &&
    `the heap keeps climbing, by ${megabytes(late - early)} MB`,
]);
// A leftover would otherwise keep the process alive.
process.stdout.write("", () => process.exit());
