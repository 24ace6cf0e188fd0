import { Cancellation, whenAborted, type Abortable } from "../pipeline/timeout/cancellation.ts";
import { setTimer } from "../pipeline/timeout/timers.ts";
import { Slots } from "./slots.ts";

/**
 * Slots whose queue tells a burst from an overload as CoDel does, by how long it has gone without
 * being empty. The calls of a burst wait their turn. Those that join an overload wait only so long.
 */
export class SheddingQueue {
  readonly slots: Slots;
  readonly #limit: number;
  readonly #shedAfter: number;
  #lastEmptyAt = 0;

  constructor(limit: number, shedAfter: number) {
    this.slots = new Slots(limit);
    this.#limit = limit;
    this.#shedAfter = shedAfter;
  }

  /** As `Slots.wait`, but gives `undefined` if the call is shed. */
  wait(signal: Abortable): Promise<(() => void) | undefined> {
    const now = performance.now();
    if (this.slots.size <= this.#limit) this.#lastEmptyAt = now;
    const isOverloaded = now - this.#lastEmptyAt > this.#shedAfter;
    return isOverloaded ? this.#waitBriefly(signal) : this.slots.wait(signal);
  }

  async #waitBriefly(signal: Abortable): Promise<(() => void) | undefined> {
    const claim = new Cancellation();
    // It stays on once the call has a slot, since an abort must give that back.
    whenAborted(signal, () => claim.abort(signal.reason));
    const timer = setTimer(() => claim.abort(undefined), this.#shedAfter);
    try {
      return await this.slots.wait(claim);
    } catch {
      if (signal.aborted) throw signal.reason;
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }
}
