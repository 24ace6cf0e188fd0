const waiting = new WeakMap<AbortSignal, Set<() => void>>();

const tellWaiting = (event: Event): void => {
  for (const callback of waiting.get(event.target as AbortSignal)!) callback();
};

/**
 * Calls back when the signal aborts, and returns the function that stops listening.
 * All calls share one listener a signal: Node warns past ten, and each costs more than the last.
 */
export const onAbort = (signal: AbortSignal, callback: () => void): (() => void) => {
  const callbacks = waiting.get(signal) ?? new Set();
  signal.addEventListener("abort", tellWaiting);
  waiting.set(signal, callbacks.add(callback));
  return () => {
    callbacks.delete(callback);
    if (!callbacks.size) signal.removeEventListener("abort", tellWaiting);
  };
};
