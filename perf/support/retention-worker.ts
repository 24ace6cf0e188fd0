import { answerWith } from "./processes.ts";
import { settledHeap } from "./report.ts";
import { inLanes, outcomeOf, scenarioAt, scenarios, transports } from "./scenarios.ts";

export interface RetentionQuestion {
  url: string;
  transport: keyof typeof transports;
  /** A scenario's name, or any other word for the mix. */
  kind: string;
  batchSize: number;
  batches: number;
}

// Answers with the heap after each batch, above its level after a first batch that warms up.
answerWith(async ({ url, transport, kind, batchSize, batches }: RetentionQuestion) => {
  const client = transports[transport].createClient({
    baseUrl: url,
    signal: new AbortController().signal,
  });
  const heaps: number[] = [];
  for (let batch = 0; batch <= batches; batch++) {
    let calls = 0;
    await inLanes(async () => {
      if (calls === batchSize) return false;
      const { run, expected } = scenarios[kind] ?? scenarioAt(calls);
      calls++;
      const outcome = outcomeOf(await run(client));
      if (outcome !== expected) throw new Error(`${kind}: expected ${expected}, got ${outcome}`);
      return true;
    });
    heaps.push(await settledHeap());
  }
  return heaps.slice(1).map((heap) => heap - heaps[0]!);
});
