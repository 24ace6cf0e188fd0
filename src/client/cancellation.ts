import { onAbort } from "../pipeline/on-abort.ts";

type Abort = (reason: unknown) => void;

/**
 * A client's `dispose()`. It is no AbortController, because workerd refuses to make one at a
 * module's top level, where most clients are made, or to share one between requests.
 */
export interface Disposal {
  readonly inFlight: Set<Abort>;
  readonly dispose: () => void;
  reason?: Error;
}

export function createDisposal(): Disposal {
  const disposal: Disposal = {
    inFlight: new Set(),
    dispose() {
      disposal.reason ??= new Error("the client was disposed");
      for (const abort of disposal.inFlight) abort(disposal.reason);
    },
  };
  return disposal;
}

/** One signal for all that can end a call, and the function that lets go of them. */
export function linkCancellation(
  disposals: readonly Disposal[],
  candidates: readonly (AbortSignal | null | undefined)[],
): [signal: AbortSignal | undefined, unlink: () => void] {
  const signals = candidates.filter((signal) => !!signal);
  if (!disposals.length && signals.length < 2) return [signals[0], () => {}];

  if (signals.some((signal) => !signal.addEventListener)) throw new TypeError("invalid signal");
  const controller = new AbortController();
  const abort: Abort = (reason) => controller.abort(reason);
  const listening = signals.map((signal) => {
    if (signal.aborted) abort(signal.reason);
    return onAbort(signal, () => abort(signal.reason));
  });
  for (const { reason, inFlight } of disposals) {
    if (reason) abort(reason);
    inFlight.add(abort);
  }
  return [
    controller.signal,
    () => {
      for (const stop of listening) stop();
      for (const { inFlight } of disposals) inFlight.delete(abort);
    },
  ];
}
