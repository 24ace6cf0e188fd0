import { AbortError } from "../errors/errors.ts";
import { Cancellation, whenAborted } from "../pipeline/timeout/cancellation.ts";
import { toResult, type Outcome } from "../result/result-like.ts";
import { err } from "../result/result.ts";

/** The caller's signal. `Signal` is inferred, so that an AbortError is possible only with one. */
export interface GroupOptions<Signal = AbortSignal | undefined> {
  /** Aborts the steps under way, and gives an AbortError. */
  signal?: Signal | undefined;
}

export type AbortedBy<Signal> = Signal extends AbortSignal ? AbortError : never;

/** Steps that end together. Its reason is the error that they end with. */
export type Group = Cancellation<Error>;

/** Runs steps as a group, which is aborted by `signal`, and when `work` fails or throws. */
export async function runGroup(
  signal: AbortSignal | undefined,
  work: (group: Group) => Promise<Outcome>,
): Promise<Outcome> {
  const group: Group = new Cancellation();
  const stopListening =
    signal && whenAborted(signal, () => group.abort(new AbortError(signal.reason)));
  let result;
  try {
    result = group.aborted ? err(group.reason) : await work(group);
    return result;
  } finally {
    stopListening?.();
    // Not after a success, whose values may hold bodies that are still to be read.
    if (!result?.ok) group.abort(new AbortError("another step failed"));
  }
}

/** Waits for a step, or only until its group is aborted, since a step may ignore its signal. */
export async function untilAborted(step: unknown, group: Group): Promise<Outcome> {
  let stopListening!: () => void;
  try {
    return await new Promise((resolve, reject) => {
      stopListening = whenAborted(group, () => resolve(err(group.reason)));
      Promise.resolve(step).then(toResult).then(resolve, reject);
    });
  } finally {
    stopListening();
  }
}
