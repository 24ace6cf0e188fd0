import { timeLeftOf } from "../../client/send/time-left.ts";
import type { AllOptions } from "../../client/options.ts";

type Timed = Pick<AllOptions, "timeout" | "attemptTimeout"> & { readonly signal: AbortSignal };

/** Tells how long a call can wait for the store: a quarter of the time that it has left by then. */
export function patienceOf({ timeout, attemptTimeout, signal }: Timed): () => number {
  // For a signal that does not lead to the deadline. It is finite, as a call's patience must be.
  const limit = Math.min(timeout || Infinity, attemptTimeout || Infinity, Number.MAX_SAFE_INTEGER);
  const end = performance.now() + limit;
  return () => Math.min(end - performance.now(), timeLeftOf(signal)) / 4;
}
