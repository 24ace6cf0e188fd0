import { parseArgs } from "node:util";
import { startServer, startWorker, type Worker } from "./support/processes.ts";
import { machine, median, percentile, printTable } from "./support/report.ts";
import type { Round } from "./support/throughput-worker.ts";
import { workloads } from "./support/workloads.ts";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    json: { type: "boolean" },
    rounds: { type: "string", default: "15" },
    "round-ms": { type: "string", default: "200" },
    only: { type: "string" },
  },
});
// With less, some clients are still being compiled when they are timed.
const WARM_UP_MS = 6000;

interface Figures extends Round {
  contender: string;
  /** The range of the middle half of the rounds, as a share of their median. */
  spread: number;
  /** The median, over the rounds, of the rate relative to the first contender's in that round. */
  ratio: number;
}

async function measure(name: string, url: string): Promise<Figures[]> {
  const workload = workloads[name];
  if (!workload)
    throw new Error(`no workload ${name}; choose from ${Object.keys(workloads).join(", ")}`);
  const only = flags.only?.split(",");
  const entrants: { contender: string; worker: Worker; rounds: Round[] }[] = [];
  for (const [index, contender] of workload.contenders.entries()) {
    if (index && only && !only.includes(contender)) continue;
    const worker = await startWorker("throughput-worker.ts", name, contender, url);
    await worker.ask(WARM_UP_MS);
    entrants.push({ contender, worker, rounds: [] });
  }
  for (let round = 0; round < Number(flags.rounds); round++) {
    // The order rotates, so that no client always runs in the wake of the same one.
    for (const turn of entrants.keys()) {
      const { worker, rounds } = entrants[(turn + round) % entrants.length]!;
      rounds.push(await worker.ask<Round>(Number(flags["round-ms"])));
    }
  }
  return entrants.map(({ contender, worker, rounds }) => {
    worker.stop();
    const rates = rounds.map((round) => round.perSecond);
    return {
      contender,
      perSecond: median(rates),
      spread: (percentile(rates, 0.75) - percentile(rates, 0.25)) / median(rates),
      p50: median(rounds.map((round) => round.p50)),
      p99: median(rounds.map((round) => round.p99)),
      ratio: median(rates.map((rate, round) => rate / entrants[0]!.rounds[round]!.perSecond)),
    };
  });
}

const { url, server } = await startServer();
const results: Record<string, Figures[]> = {};
if (!flags.json) console.log(machine());
for (const name of positionals.length ? positionals : Object.keys(workloads)) {
  results[name] = await measure(name, url);
  if (flags.json) continue;
  printTable(
    name,
    results[name].map(({ contender, perSecond, spread, p50, p99, ratio }) => ({
      client: contender,
      "per second": perSecond.toFixed(perSecond < 1000 ? 1 : 0),
      spread: `${(spread * 100).toFixed(0)}%`,
      "p50 ms": p50.toFixed(3),
      "p99 ms": p99.toFixed(3),
      ratio: ratio.toFixed(2),
    })),
  );
}
server.stop();

const { "1mb": small, "10mb": large } = results;
if (flags.json) console.log(JSON.stringify({ machine: machine(), results }, null, 2));
else if (small && large) {
  printTable(
    "time for 10 MB over time for 1 MB",
    small.map(({ contender, perSecond }, index) => ({
      client: contender,
      times: (perSecond / large[index]!.perSecond).toFixed(1),
    })),
  );
}
