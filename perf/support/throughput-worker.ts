import { answerWith } from "./processes.ts";
import { percentile } from "./report.ts";
import { workloads } from "./workloads.ts";

export interface Round {
  perSecond: number;
  p50: number;
  p99: number;
}

const [name, contender, url] = process.argv.slice(2) as [string, string, string];
const { load, inFlight, steps = 1 } = workloads[name]!;
const operation = await load(contender, url);

answerWith(async (duration: number): Promise<Round> => {
  const latencies: number[] = [];
  const start = performance.now();
  const lane = async (): Promise<void> => {
    for (let before = start; before < start + duration;) {
      if (!(await operation())) throw new Error(`${contender} gave a wrong answer in ${name}`);
      const after = performance.now();
      latencies.push(after - before);
      before = after;
    }
  };
  await Promise.all(Array.from({ length: inFlight }, lane));
  const perSecond = (latencies.length * steps * 1000) / (performance.now() - start);
  return { perSecond, p50: percentile(latencies, 0.5), p99: percentile(latencies, 0.99) };
});
