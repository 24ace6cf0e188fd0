import { measureFiles } from "./support/file-peaks.ts";
import { askOnce, startServer } from "./support/processes.ts";
import { failOn, machine, median, megabytes, printTable } from "./support/report.ts";
import { scenarios, transports } from "./support/scenarios.ts";

const KEPT_LIMIT = 1e6;
const BODY_BYTES = 10e6;

console.log(machine());
await measureFiles();
if (process.argv.includes("--files")) process.exit();

for (const middleware of ["none", "cache"]) {
  const grown = await askOnce<number>("tiny-chunks-worker.ts", middleware);
  console.log(`10 MB in 20-byte chunks, middleware ${middleware}: ${megabytes(grown)} MB of heap`);
  failOn([grown > BODY_BYTES && `tiny chunks are kept one by one, with middleware ${middleware}`]);
}

const { url, server } = await startServer();

for (const transport of Object.keys(transports)) {
  const rows = [];
  for (const kind of [...Object.keys(scenarios), "mixed"]) {
    const [batchSize, batches] = kind === "mixed" ? [20_000, 10] : [5000, 3];
    const kept = await askOnce<number[]>("retention-worker.ts", {
      url,
      transport,
      kind,
      batchSize,
      batches,
    });
    rows.push({
      calls: kind,
      count: batchSize * batches,
      "after each batch": kept.map(megabytes).join(" "),
    });
    failOn([
      kept.at(-1)! >= KEPT_LIMIT && `${kind} on ${transport} keeps ${megabytes(kept.at(-1)!)} MB`,
    ]);
  }
  printTable(`${transport}: heap kept after GC, in MB above the warmed-up level`, rows);
}

const peaks = [];
for (const contender of ["bare fetch", "surefetch", "surefetch/node"]) {
  const runs = [];
  for (let run = 0; run < 5; run++)
    runs.push(await askOnce<number>("peak-worker.ts", { url, contender }));
  peaks.push({ contender, peak: median(runs) });
}
server.stop();
printTable(
  "peak resident memory for a 10 MB body, median of 5 processes",
  peaks.map(({ contender, peak }) => ({ client: contender, MB: megabytes(peak) })),
);
const allowed = peaks[0]!.peak + BODY_BYTES;
failOn(
  peaks.map(
    ({ contender, peak }) =>
      peak > allowed && `${contender} peaks above response.json() plus one copy`,
  ),
);
