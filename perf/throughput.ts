import { parseArgs } from "node:util";
import { measureColdImport, printColdImport } from "./support/cold-import.ts";
import { startServer, startWorker, type Worker } from "./support/processes.ts";
import { machine, median, percentile, printTable } from "./support/report.ts";
import type { Round } from "./support/throughput-worker.ts";
import type { Workload } from "./support/workload-types.ts";
import { workloads } from "./support/workloads.ts";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    json: { type: "boolean" },
    rounds: { type: "string", default: "15" },
    "round-ms": { type: "string", default: "200" },
    // With less, some clients are still being compiled when they are timed.
    "warm-ms": { type: "string", default: "6000" },
    only: { type: "string" },
  },
});

function wholeNumber(flag: "rounds" | "round-ms" | "warm-ms", least: number): number {
  const value = Number(flags[flag]);
  if (Number.isInteger(value) && value >= least) return value;
  throw new Error(`--${flag} must be a whole number of ${least} or more, not "${flags[flag]}"`);
}

const roundCount = wholeNumber("rounds", 1);
const roundMs = wholeNumber("round-ms", 1);
const warmMs = wholeNumber("warm-ms", 0);
const only = flags.only?.split(",");
const everyName = [...Object.keys(workloads), "import"];
const chosen = positionals.length ? positionals : everyName;
const names = chosen.filter((name) => name !== "import");

function requireKnown(kind: string, given: string[], known: string[]): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`no ${kind} "${unknown}"; choose from ${[...new Set(known)].join(", ")}`);
}

requireKnown("workload", chosen, everyName);
requireKnown(
  "client",
  only ?? [],
  names.flatMap((name) => workloads[name]!.contenders),
);

interface Figures extends Round {
  contender: string;
  /** The range of the middle half of the rounds, as a share of their median. */
  spread: number;
  /** The median, over the rounds, of the rate relative to the first contender's in that round. */
  ratio: number;
  /** The same for a client that does not use fetch, relative to the first such client. */
  nodeRatio: number | undefined;
}

/** The clients asked for, and those that their ratios refer to. */
function chosenContenders({ contenders, nodeContenders = [] }: Workload): string[] {
  if (!only) return contenders;
  const hasNodeRow = nodeContenders.some((name) => only.includes(name));
  const references = [contenders[0], hasNodeRow && nodeContenders[0]];
  return contenders.filter((name) => only.includes(name) || references.includes(name));
}

async function measure(name: string, url: string): Promise<Figures[]> {
  const workload = workloads[name]!;
  const entrants: { contender: string; worker: Worker; rounds: Round[] }[] = [];
  for (const contender of chosenContenders(workload)) {
    const worker = await startWorker("throughput-worker.ts", name, contender, url);
    await worker.ask(warmMs);
    entrants.push({ contender, worker, rounds: [] });
  }
  for (let round = 0; round < roundCount; round++) {
    // The order rotates, so that no client always runs in the wake of the same one.
    for (const turn of entrants.keys()) {
      const { worker, rounds } = entrants[(turn + round) % entrants.length]!;
      rounds.push(await worker.ask<Round>(roundMs));
    }
  }
  const ratioTo = (reference: string, rates: number[]): number => {
    const { rounds } = entrants.find(({ contender }) => contender === reference)!;
    return median(rates.map((rate, round) => rate / rounds[round]!.perSecond));
  };
  const { contenders, nodeContenders } = workload;
  return entrants.map(({ contender, worker, rounds }) => {
    worker.stop();
    const rates = rounds.map((round) => round.perSecond);
    return {
      contender,
      perSecond: median(rates),
      spread: (percentile(rates, 0.75) - percentile(rates, 0.25)) / median(rates),
      p50: median(rounds.map((round) => round.p50)),
      p99: median(rounds.map((round) => round.p99)),
      ratio: ratioTo(contenders[0]!, rates),
      nodeRatio: nodeContenders?.includes(contender)
        ? ratioTo(nodeContenders[0]!, rates)
        : undefined,
    };
  });
}

const { url, server } = await startServer();
const results: Record<string, Figures[]> = {};
if (!flags.json) console.log(machine());
for (const name of names) {
  results[name] = await measure(name, url);
  if (flags.json) continue;
  const { contenders, nodeContenders } = workloads[name]!;
  printTable(
    name,
    results[name].map(({ contender, perSecond, spread, p50, p99, ratio, nodeRatio }) => ({
      client: contender,
      "per second": perSecond.toFixed(perSecond < 1000 ? 1 : 0),
      spread: `${(spread * 100).toFixed(0)}%`,
      "p50 ms": p50.toFixed(3),
      "p99 ms": p99.toFixed(3),
      [`to ${contenders[0]}`]: ratio.toFixed(2),
      ...(nodeContenders && { [`to ${nodeContenders[0]}`]: nodeRatio?.toFixed(2) ?? "" }),
    })),
  );
}
server.stop();

const imports = chosen.includes("import") ? measureColdImport(roundCount) : undefined;
if (imports && !flags.json) printColdImport(imports);

const { "1mb": small, "10mb": large } = results;
if (flags.json) console.log(JSON.stringify({ machine: machine(), results, imports }, null, 2));
else if (small && large) {
  printTable(
    "time for 10 MB over time for 1 MB",
    small.map(({ contender, perSecond }, index) => ({
      client: contender,
      times: (perSecond / large[index]!.perSecond).toFixed(1),
    })),
  );
}
