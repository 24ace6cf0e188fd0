import { cpus } from "node:os";

export function percentile(values: readonly number[], fraction: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * fraction))]!;
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

export const machine = (): string =>
  `Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`;

export const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(2);

export function printTable(title: string, rows: Record<string, string | number>[]): void {
  const lines = [Object.keys(rows[0]!), ...rows.map((row) => Object.values(row).map(String))];
  const widths = lines[0]!.map((_, column) =>
    Math.max(...lines.map((line) => line[column]!.length)),
  );
  console.log(`\n${title}`);
  for (const line of lines) {
    console.log(
      line.map((cell, column) => cell[column ? "padStart" : "padEnd"](widths[column]!)).join("  "),
    );
  }
}

/** Reports each broken limit, and fails the process if there is one. */
export function failOn(problems: readonly (string | false)[]): void {
  for (const problem of problems) {
    if (!problem) continue;
    console.error(`FAILED: ${problem}`);
    process.exitCode = 1;
  }
}

/** The heap in use once finalizers have had their turn, as fetch frees some things only in those. */
export async function settledHeap(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    globalThis.gc!();
  }
  return process.memoryUsage().heapUsed;
}
