import type { AllOptions } from "../../client/options.ts";
import type { OutgoingRequest } from "../../client/send/middleware.ts";
import { timeLeftOf } from "../../http/request-signal.ts";

type Timed = OutgoingRequest & Pick<AllOptions, "timeout" | "attemptTimeout">;

/** Tells how long a call can wait for the store: a quarter of the time that it has left by then. */
export function patienceOf(request: Timed): () => number {
  const { timeout, attemptTimeout } = request;
  // For a request that has lost its deadline. It is finite, as a call's patience must be.
  const limit = Math.min(timeout || Infinity, attemptTimeout || Infinity, Number.MAX_SAFE_INTEGER);
  const end = performance.now() + limit;
  return () => Math.min(end - performance.now(), timeLeftOf(request)) / 4;
}
