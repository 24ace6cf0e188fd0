import type { Cancellation } from "../pipeline/timeout/cancellation.ts";

/** React Native's signals keep no reason, by which middleware tells a timeout from an abort. */
export function signalOf(cancellation: Cancellation): AbortSignal {
  const { signal } = cancellation;
  if (!("reason" in (signal as object)))
    Object.defineProperty(signal, "reason", { get: () => cancellation.reason });
  return signal;
}
