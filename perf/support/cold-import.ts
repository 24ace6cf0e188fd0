import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median, percentile, printTable } from "./report.ts";

/** The first is the one that ratios refer to. */
const PACKAGES = ["ky", "ofetch", "surefetch", "surefetch/mini", "surefetch/node"];
const WORKER = fileURLToPath(new URL("cold-import-worker.js", import.meta.url));

interface Cost {
  cpuMs: number;
  wallMs: number;
}

const importOnce = (...args: string[]): Cost =>
  JSON.parse(execFileSync(process.execPath, [WORKER, ...args], { encoding: "utf8" }));

export interface ImportFigures extends Cost {
  contender: string;
  /** The range of the middle half of the CPU times, as a share of their median. */
  spread: number;
  /** The median, over the rounds, of the CPU time relative to the first package's in that round. */
  ratio: number;
}

/** Imports each package in a new process, once a round. */
function measure(roundCount: number, ...flags: string[]): ImportFigures[] {
  // This pass is not counted. It brings every package's files into the system's cache.
  for (const name of PACKAGES) importOnce(name);
  const costs = PACKAGES.map((): Cost[] => []);
  for (let round = 0; round < roundCount; round++) {
    for (const turn of PACKAGES.keys()) {
      const index = (turn + round) % PACKAGES.length;
      costs[index]!.push(importOnce(PACKAGES[index]!, ...flags));
    }
  }
  return costs.map((rounds, index) => {
    const times = rounds.map(({ cpuMs }) => cpuMs);
    return {
      contender: PACKAGES[index]!,
      cpuMs: median(times),
      wallMs: median(rounds.map(({ wallMs }) => wallMs)),
      spread: (percentile(times, 0.75) - percentile(times, 0.25)) / median(times),
      ratio: median(times.map((time, round) => time / costs[0]![round]!.cpuMs)),
    };
  });
}

/**
 * Node loads its fetch on first use. Some packages cause that as they are imported and others at
 * their first call, so the second set of figures leaves it out for all.
 */
export const measureColdImport = (roundCount: number): Record<string, ImportFigures[]> => ({
  "import, in a new process": measure(roundCount),
  "import, with Node's fetch already loaded": measure(roundCount, "--after-fetch"),
});

export function printColdImport(tables: Record<string, ImportFigures[]>): void {
  for (const [title, figures] of Object.entries(tables)) {
    printTable(
      `${title}; less is better`,
      figures.map(({ contender, cpuMs, wallMs, spread, ratio }) => ({
        package: contender,
        "CPU ms": cpuMs.toFixed(1),
        spread: `${(spread * 100).toFixed(0)}%`,
        "wall ms": wallMs.toFixed(1),
        [`CPU to ${PACKAGES[0]}`]: ratio.toFixed(2),
      })),
    );
  }
}
