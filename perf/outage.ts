import { parseArgs } from "node:util";
import type { IncidentServerState } from "./support/incident-server.ts";
import { incidents, type Incident, type IncidentName } from "./support/incidents.ts";
import type { Entrant } from "./support/outage-clients.ts";
import type { CallRecord } from "./support/outage-worker.ts";
import { startServer, startWorker, type Worker } from "./support/processes.ts";
import { failOn, machine, median, percentile, printTable } from "./support/report.ts";

const MOST_REQUESTS_A_CALL = 1.25;
const MOST_HEDGED_P99 = 1 / 3;
const MOST_HEDGED_REQUESTS = 1.05;
const LEAST_HEALTHY_RATE = 0.85;
// Each call that is saved in an overload delays recovery by its work, so the stack can only equal
// the plain client in both. These margins allow for the plain client's random backoff.
const SUCCESS_MARGIN = 0.01;
const RECOVERY_MARGIN_S = 0.3;

const WARM_MS = 4000;
const WARM_TURN_MS = 500;
const ROUND_MS = 200;
/** A call that takes longer than this is not yet back to normal. */
const NORMAL_MS = 250;
/** A client that falls this far behind is measuring the machine. */
const MOST_LATENESS_MS = 1000;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { broken: { type: "boolean" }, rounds: { type: "string", default: "21" } },
});
const roundCount = Number(flags.rounds);

const startClient = (
  client: Entrant["client"],
  entry: Entrant["entry"],
  url: string,
): Promise<Worker> =>
  startWorker("outage-worker.ts", JSON.stringify({ client, entry, isBroken: !!flags.broken }), url);

/** Seconds until the first normal call that starts a whole second in which 95% are normal. */
function timeToRecover(calls: CallRecord[], perSecond: number): number | undefined {
  const isNormal = calls.map(({ hasSucceeded, latency }) => hasSucceeded && latency < NORMAL_MS);
  const first = isNormal.findIndex(
    (isSo, index) =>
      isSo && isNormal.slice(index, index + perSecond).filter(Boolean).length >= 0.95 * perSecond,
  );
  return first < 0 ? undefined : calls[first]!.due / 1000;
}

interface Figures {
  client: Entrant["client"];
  calls: number;
  requests: number;
  successes: number;
  p99: number;
  recovery: number | undefined;
}

/** The clients run side by side, each against a server of its own, and so meet the same noise. */
async function runIncident(name: IncidentName): Promise<(client: Entrant["client"]) => Figures> {
  const incident: Incident = incidents[name];
  const { about, before, during, after } = incident;
  const pairs = await Promise.all(
    incident.clients.map(async (client) => {
      const server = await startWorker("incident-server.ts", name);
      const { url } = await server.ask<IncidentServerState>({});
      return { client, server, worker: await startClient(client, "surefetch", url) };
    }),
  );
  const startsAt = Date.now() + 100 + before.seconds * 1000;
  const figures = await Promise.all(
    pairs.map(async ({ client, server, worker }): Promise<Figures> => {
      await server.ask({ startsAt });
      const records = await worker.ask<CallRecord[]>({ incident, startsAt });
      const { requests } = await server.ask<IncidentServerState>({});
      worker.stop();
      server.stop();
      const [early, calls, late] = ["before", "during", "after"].map((phase) =>
        records.filter((record) => record.phase === phase),
      ) as [CallRecord[], CallRecord[], CallRecord[]];
      failOn([
        // A client that sends nothing would otherwise meet the first target.
        !early[0]!.hasSucceeded && `${client} failed before the ${name} began`,
        records.some(({ lateness }) => lateness > MOST_LATENESS_MS) &&
          `the machine is too busy: ${client} started calls late in the ${name}`,
      ]);
      const latencies = calls.map(({ latency }) => latency);
      return {
        client,
        calls: calls.length,
        requests,
        successes: calls.filter(({ hasSucceeded }) => hasSucceeded).length,
        p99: percentile(latencies, 0.99),
        recovery: after && timeToRecover(late, after.perSecond),
      };
    }),
  );
  printTable(
    `${name}: ${during.perSecond} calls a second for ${during.seconds} s; ${about}`,
    figures.map(({ client, calls, requests, successes, p99, recovery }) => ({
      client,
      calls,
      requests,
      "a call": (requests / calls).toFixed(3),
      succeeded: `${((100 * successes) / calls).toFixed(1)}%`,
      "p99 ms": p99.toFixed(0),
      ...(after && { "s to recover": recovery?.toFixed(1) ?? `over ${after.seconds - 1}` }),
    })),
  );
  return (client) => figures.find((each) => each.client === client)!;
}

async function outage(): Promise<void> {
  const { requests, calls, recovery } = (await runIncident("outage"))("stack");
  failOn([
    requests / calls > MOST_REQUESTS_A_CALL &&
      `the stack sent over ${MOST_REQUESTS_A_CALL} requests a call in the outage`,
    recovery === undefined && "the stack did not recover from the outage",
  ]);
}

async function overload(): Promise<void> {
  const figuresOf = await runIncident("overload");
  const [plain, stack] = [figuresOf("plain"), figuresOf("stack")];
  failOn([
    stack.successes < plain.successes - SUCCESS_MARGIN * plain.calls &&
      "the stack succeeded less often than the plain client in the overload",
    (stack.recovery ?? Infinity) > (plain.recovery ?? Infinity) + RECOVERY_MARGIN_S &&
      "the stack recovered later than the plain client from the overload",
  ]);
}

async function tail(): Promise<void> {
  const figuresOf = await runIncident("tail");
  const [plain, hedged] = [figuresOf("plain"), figuresOf("stack + hedge")];
  failOn([
    hedged.p99 > plain.p99 * MOST_HEDGED_P99 && "hedging did not cut p99 to a third",
    hedged.requests > plain.requests * MOST_HEDGED_REQUESTS && "hedging sent over 5% more requests",
    hedged.successes < hedged.calls && "a hedged call failed",
  ]);
}

async function healthyOn(entry: Entrant["entry"], url: string): Promise<void> {
  const clients: Entrant["client"][] = [
    "plain",
    "an empty middleware",
    "telemetry, no SDK",
    "stack",
  ];
  if (entry === "surefetch") clients.push("ky");
  const entrants: { client: string; worker: Worker; rates: number[] }[] = [];
  for (const client of clients) {
    entrants.push({ client, worker: await startClient(client, entry, url), rates: [] });
  }
  // In turns too, or a busy moment would leave one client less compiled than the rest.
  for (let warmed = 0; warmed < WARM_MS; warmed += WARM_TURN_MS) {
    for (const { worker } of entrants) await worker.ask({ flatOutFor: WARM_TURN_MS });
  }
  for (let round = 0; round < roundCount; round++) {
    // The order turns and reverses, so that no client always runs in the wake of the same one.
    const order = entrants.map((_, turn) => entrants[(turn + round) % entrants.length]!);
    for (const { worker, rates } of round % 2 ? order.reverse() : order) {
      rates.push(await worker.ask<number>({ flatOutFor: ROUND_MS }));
    }
  }
  const figures = entrants.map(({ client, worker, rates }) => {
    worker.stop();
    return { client, rates, ratios: rates.map((rate, round) => rate / entrants[0]!.rates[round]!) };
  });
  printTable(
    `healthy, on ${entry}: 16 small GETs in flight`,
    figures.map(({ client, rates, ratios }) => ({
      client,
      "per second": median(rates).toFixed(0),
      "to plain": median(ratios).toFixed(2),
      "middle half": [0.25, 0.75].map((at) => percentile(ratios, at).toFixed(2)).join(" to "),
    })),
  );
  const ratio = median(figures.find(({ client }) => client === "stack")!.ratios);
  failOn([
    ratio < LEAST_HEALTHY_RATE &&
      `the stack runs at ${ratio.toFixed(3)} of the plain rate on ${entry}, under ${LEAST_HEALTHY_RATE}`,
  ]);
}

async function healthy(): Promise<void> {
  const { url, server } = await startServer();
  await healthyOn("surefetch", url);
  await healthyOn("surefetch/node", url);
  server.stop();
}

const scenarios: Record<string, () => Promise<unknown>> = {
  outage,
  overload,
  tail,
  healthy,
};
const known = Object.keys(scenarios);
if (positionals.some((name) => !known.includes(name)) || !(roundCount >= 1)) {
  console.error(`Usage: pnpm perf:outage [${known.join("|")}]... [--rounds <count>] [--broken]`);
  process.exit(2);
}

console.log(machine());
for (const name of positionals.length ? positionals : known) await scenarios[name]!();
