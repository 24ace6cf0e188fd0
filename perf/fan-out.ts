import { mapResults, ok, settleResults } from "surefetch";
import { failOn, printTable } from "./support/report.ts";

const COUNTS = [100_000, 1_000_000];
/** A small integer takes 8 bytes, in an array that grows by half at a time. */
const MOST_BYTES_AN_ITEM = 16;
const MOST_SLOWDOWN = 2;

function heap(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

async function measure(run: typeof mapResults | typeof settleResults, count: number) {
  const items = Array.from({ length: count }, (_, index) => index);
  let grown = 0;
  const before = heap();
  const start = performance.now();
  let elapsed = 0;
  const step = async (item: number, { signal }: { signal: AbortSignal }) => {
    signal.throwIfAborted();
    if (item === count - 1) {
      elapsed = performance.now() - start;
      grown = heap() - before;
    }
    return ok(item);
  };
  await run(items, step, { concurrency: 16 });
  return { microseconds: (elapsed * 1000) / count, bytes: grown / count };
}

const rows = [];
for (const run of [mapResults, settleResults]) {
  const [few, many] = [await measure(run, COUNTS[0]!), await measure(run, COUNTS[1]!)];
  rows.push({
    function: run.name,
    "µs an item, of 100,000": few.microseconds.toFixed(2),
    "of a million": many.microseconds.toFixed(2),
    "bytes an item": many.bytes.toFixed(1),
  });
  failOn([
    many.microseconds > few.microseconds * MOST_SLOWDOWN && `${run.name} is not linear`,
    many.bytes > MOST_BYTES_AN_ITEM && `${run.name} holds more than its values`,
  ]);
}
printTable("steps that give a number, 16 at a time", rows);
