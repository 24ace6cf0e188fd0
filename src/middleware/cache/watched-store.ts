import type { PlainStore } from "./store-shapes.ts";

const LONGEST_TICK = 25;
/** What a tick counts for at least, so that a process that is never idle still gives up. */
const LEAST_SHARE_OF_TICK = 1 / 4;

/** The store did not answer, as opposed to answering with a failure. */
export class Silence extends Error {}

/** A stretch of time, and the place in line of the earliest operation that was answered in it. */
interface Span {
  earliest: number;
  next?: Span;
}

/** How long this thread has worked, in milliseconds, where the runtime tells. */
function busyTime(): number {
  const clock: object & { eventLoopUtilization?(): { active: number } | undefined } = performance;
  return clock.eventLoopUtilization?.()?.active ?? 0;
}

/**
 * Makes each operation reject once the store has been silent for `timeout`. Two kinds of time are
 * not the store's. One is our own work, so time is counted in ticks, which a blocked event loop
 * does not run. The other is our own queue, so the count starts again when an earlier operation is
 * answered.
 */
export function watched(store: PlainStore, timeout: number, onSilence: () => void): PlainStore {
  const tick = Math.min(timeout / 10, LONGEST_TICK);
  let started = 0;
  let answers: Span = { earliest: Infinity };
  /** Closes the span under way, and gives the one that starts now. */
  function newSpan(): Span {
    if (answers.earliest < Infinity) answers = answers.next = { earliest: Infinity };
    return answers;
  }

  const watch = <T>(operate: () => T): Promise<Awaited<T>> =>
    new Promise((resolve, reject) => {
      const place = started++;
      let [silence, busy, since, isOver] = [0, busyTime(), newSpan(), false];
      const timer = setInterval(() => {
        const busyNow = busyTime();
        silence += Math.max(tick - (busyNow - busy), tick * LEAST_SHARE_OF_TICK);
        for (let span: Span | undefined = since; span; span = span.next) {
          if (span.earliest < place) silence = 0;
        }
        [busy, since] = [busyNow, newSpan()];
        if (silence < timeout) return;
        stop();
        onSilence();
        reject(new Silence(`the cache's store did not answer within ${timeout} ms`));
      }, tick);
      // Whoever waits has a timer of their own to keep the process alive.
      timer.unref?.();
      function stop(): void {
        clearInterval(timer);
        isOver = true;
      }
      function answered(): void {
        if (!isOver) answers.earliest = Math.min(answers.earliest, place);
        stop();
      }
      const outcome = (async (): Promise<Awaited<T>> => await operate())();
      outcome.then(answered, answered);
      outcome.then(resolve, reject);
    });

  const { getMany } = store;
  return {
    get: (key) => watch(() => store.get(key)),
    getMany: getMany && ((keys) => watch(() => getMany(keys))),
    set: (key, value, ttl) => watch(() => store.set(key, value, ttl)),
    delete: (key) => watch(() => store.delete(key)),
  };
}
