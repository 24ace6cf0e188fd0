import * as fetchEntry from "surefetch";
import * as nodeEntry from "surefetch/node";
import * as v from "valibot";
import { USER, UserSchema } from "./payloads.ts";

export const transports = { fetch: fetchEntry, undici: nodeEntry };

type Outcome = fetchEntry.Result<unknown, fetchEntry.FetchError>;

export interface Scenario {
  /** `"Ok"`, or the name of the error. */
  expected: string;
  /** Its share of the mix. Those that cost a connection are rarer, or ports would run out. */
  weight: number;
  run(client: fetchEntry.Client): Promise<Outcome>;
}

export const scenarios: Record<string, Scenario> = {
  success: {
    expected: "Ok",
    weight: 50,
    run: (client) => client.getJson("/small", { schema: UserSchema }),
  },
  post: { expected: "Ok", weight: 15, run: (client) => client.postJson("/echo", USER) },
  retry: {
    expected: "Ok",
    weight: 7,
    run: (client) =>
      client.getJson("/flaky", {
        retry: { delay: 0 },
        onRequest: ({ headers, attempt }) => headers.set("x-attempt", `${attempt}`),
      }),
  },
  "HTTP error": { expected: "HttpError", weight: 12, run: (client) => client.getJson("/missing") },
  "bad JSON": { expected: "ParseError", weight: 6, run: (client) => client.getJson("/bad-json") },
  mismatch: {
    expected: "ValidationError",
    weight: 5,
    run: (client) => client.getJson("/small", { schema: v.string() }),
  },
  "too large": {
    expected: "SizeError",
    weight: 1,
    run: (client) => client.getJson("/stall", { maxBytes: 0 }),
  },
  "hook throws": {
    expected: "CallbackError",
    weight: 1,
    run: (client) =>
      client.getJson("/stall", { onResponse: () => Promise.reject(new Error("on purpose")) }),
  },
  timeout: {
    expected: "TimeoutError",
    weight: 1,
    run: (client) => client.getJson("/silence", { timeout: 5 }),
  },
  reset: {
    expected: "NetworkError",
    weight: 1,
    run: (client) => client.getJson("/reset", { retry: false }),
  },
  abort: {
    expected: "AbortError",
    weight: 1,
    run(client) {
      const controller = new AbortController();
      setTimeout(() => controller.abort(), 3);
      return client.getJson("/stall", { signal: controller.signal });
    },
  },
};

const weighted = Object.values(scenarios).flatMap((scenario) =>
  Array<Scenario>(scenario.weight).fill(scenario),
);

/** The mix's scenario for a call. The stride shares no factor with the length, so it visits all. */
export const scenarioAt = (call: number): Scenario => weighted[(call * 37) % weighted.length]!;

/** Names an outcome in the terms of `expected`. */
export function outcomeOf(result: Outcome): string {
  if (!result.ok) return result.error.name;
  return (result.value as typeof USER | null)?.bio === USER.bio ? "Ok" : "a wrong value";
}

/** Keeps 16 calls in flight until `step` says to stop. */
export async function inLanes(step: () => Promise<boolean>): Promise<void> {
  const lane = async (): Promise<void> => {
    while (await step());
  };
  await Promise.all(Array.from({ length: 16 }, lane));
}
