import { whenAborted, type Abortable } from "./cancellation.ts";

// A timer set for longer than this, about 24.8 days, fires at once.
const LONGEST_TIMER = 2 ** 31 - 1;

export const setTimer = (callback: () => void, delay: number): ReturnType<typeof setTimeout> =>
  setTimeout(callback, Math.min(Math.ceil(delay), LONGEST_TIMER));

/** Waits for at least `delay` milliseconds, unless `source` aborts first. */
export async function pause(delay: number, source: Abortable): Promise<void> {
  let timer, stopListening!: () => void;
  await new Promise<void>((resolve) => {
    // A timer may fire a millisecond early, and Retry-After must not be undercut.
    timer = setTimer(resolve, delay + 1);
    stopListening = whenAborted(source, resolve);
  });
  clearTimeout(timer);
  stopListening();
}
