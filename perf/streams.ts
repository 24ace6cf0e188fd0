import { ndjson, sse } from "surefetch/stream";
import { startServer } from "./support/processes.ts";
import { failOn, machine, median, megabytes, printTable, settledHeap } from "./support/report.ts";

const ITEMS = 1e6;
const GROWTH_LIMIT = 1e6;
const CHUNK_BYTES = 256;
// Linear is 10, and quadratic 100.
const TIMES_LIMIT = 15;

const formats = {
  sse: {
    open: (url: string, options: {}) =>
      sse(url, { ...options, events: { message: { parse: (value) => value } }, reconnect: false }),
    frame: (json: string) => `data:${json}\n\n`,
  },
  ndjson: { open: ndjson, frame: (json: string) => `${json}\n` },
};
type Format = (typeof formats)[keyof typeof formats];

async function readMany(
  { open }: Format,
  url: string,
): Promise<{ perSecond: number; growth: number }> {
  const heaps: number[] = [];
  let count = 0;
  let busy = 0;
  let start = performance.now();
  for await (const item of open(url, {})) {
    item.toValueOrThrow();
    if (++count % (ITEMS / 10)) continue;
    busy += performance.now() - start;
    heaps.push((await settledHeap()) + process.memoryUsage().arrayBuffers);
    start = performance.now();
    if (count === ITEMS) break;
  }
  if (count !== ITEMS) throw new Error(`only ${count} items arrived`);
  return { perSecond: (count * 1000) / busy, growth: Math.max(...heaps) - heaps[0]! };
}

/** A socket would join small chunks, so these come from a canned reply. */
async function timeOneItem({ open, frame }: Format, size: number): Promise<number> {
  const bytes = Buffer.from(frame(`"${"x".repeat(size)}"`));
  let offset = 0;
  const body = new ReadableStream({
    pull: (controller) =>
      offset < bytes.length
        ? controller.enqueue(bytes.subarray(offset, (offset += CHUNK_BYTES)))
        : controller.close(),
  });
  const fetch = (): Response =>
    new Response(body, { headers: { "content-type": "text/event-stream" } });
  const start = performance.now();
  const values = [];
  for await (const item of open("/", { fetch })) values.push(item.toValueOrThrow());
  const elapsed = performance.now() - start;
  if (JSON.stringify(values).length < size) throw new Error("the item did not arrive whole");
  return elapsed;
}

const { url, server } = await startServer();
const rows = [];
for (const [name, format] of Object.entries(formats)) {
  const { perSecond, growth } = await readMany(format, `${url}/${name}`);
  const [small, large]: [number[], number[]] = [[], []];
  for (let round = 0; round < 7; round++) {
    small.push(await timeOneItem(format, 1e6));
    large.push(await timeOneItem(format, 10e6));
  }
  const times = median(large) / median(small);
  rows.push({
    format: name,
    "items a second": Math.round(perSecond),
    "growth MB": megabytes(growth),
    "1 MB item ms": median(small).toFixed(0),
    "10 MB item ms": median(large).toFixed(0),
    times: times.toFixed(1),
  });
  failOn([
    growth > GROWTH_LIMIT && `${name} grows with the items it has read`,
    times > TIMES_LIMIT && `${name} is slower than linear`,
  ]);
}
server.stop();
console.log(machine());
printTable(`a million items over loopback, and one item in chunks of ${CHUNK_BYTES} bytes`, rows);
