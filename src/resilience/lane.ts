import type { OutgoingRequest } from "../client/send/middleware.ts";
import { abortableOf } from "../http/request-signal.ts";
import { Cancellation, whenAborted, type Abortable } from "../pipeline/timeout/cancellation.ts";
import { pause } from "../pipeline/timeout/timers.ts";
import type { Point, Quota } from "./quota.ts";
import type { Foresee } from "./refusal-ahead.ts";
import { refusal } from "./refusal.ts";
import { Slots } from "./slots.ts";

/**
 * The calls that wait for one quota, in order. The call at the front asks for a point. While the
 * quota is known to have room, it leaves the front before its answer comes, so that many asks share
 * one round trip. If it is denied after all, the later calls let it past again.
 */
export class Lane {
  readonly #quota: Quota;
  readonly #maxWait: number;
  /** Only the call at the front has a timer, which is its own, and so ends with it. */
  readonly #front = new Slots(1);
  /** The places of the calls that were denied after they left the front. */
  readonly #returned = new Set<number>();
  #returns = 0;
  #lastPlace = 0;
  /** The end of the wait that a 429 asked for. */
  #heldUntil = 0;
  #sleep: Cancellation<void> | undefined;

  constructor(quota: Quota, maxWait: number) {
    this.#quota = quota;
    this.#maxWait = maxWait;
  }

  isInUse(now: number): boolean {
    return this.#front.size > 0 || this.#heldUntil > now || !this.#quota.isEmpty(now);
  }

  hold(time: number): void {
    this.#heldUntil = Math.max(this.#heldUntil, performance.now() + time);
  }

  /** Has the call at the front look again at whether it would be refused. */
  wake(): void {
    this.#sleep?.abort();
  }

  /** Gives a point if the call has nothing to wait for. A newcomer does not pass those who wait. */
  takeNow(): Point | undefined {
    if (this.#front.size || this.#heldUntil > performance.now()) return undefined;
    return this.#quota.takeNow();
  }

  async waitForPoint(request: OutgoingRequest, foresee: Foresee | undefined): Promise<Point> {
    const signal = abortableOf(request);
    const since = performance.now();
    const place = ++this.#lastPlace;
    let returnsSeen = 0;
    let release: (() => void) | undefined;
    const leaveFront = (): void => {
      release?.();
      release = undefined;
    };
    try {
      for (;;) {
        release ??= this.#front.take(signal) ?? (await this.#front.wait(signal));
        if (signal.aborted) throw signal.reason;
        // Once for each return, since on workerd the earlier call may have ended without a word.
        if (returnsSeen !== this.#returns && this.#hasReturnedBefore(place)) {
          returnsSeen = this.#returns;
          leaveFront();
          continue;
        }
        const refused = foresee?.(request);
        if (refused) throw refused;

        let wait = this.#heldUntil - performance.now();
        if (wait <= 0) {
          if (this.#quota.hasRoomForTwo) {
            this.#returned.delete(place);
            leaveFront();
          }
          const taking = this.#quota.take(request, since);
          const taken = typeof taking === "object" ? await taking : taking;
          // A 429 may have come while the limiter was being asked.
          wait = this.#heldUntil - performance.now();
          if (typeof taken === "number") wait = Math.max(wait, taken);
          else if (wait <= 0) return taken;
          else taken();
        }
        this.#checkWait(wait, since, request);
        if (!release) {
          this.#returned.add(place);
          this.#returns++;
        } else if (!foresee?.(request)) await this.#sleepFor(wait, signal);
      }
    } finally {
      this.#returned.delete(place);
      leaveFront();
    }
  }

  #hasReturnedBefore(place: number): boolean {
    for (const other of this.#returned) if (other < place) return true;
    return false;
  }

  #checkWait(wait: number, since: number, request: OutgoingRequest): void {
    const now = performance.now();
    if (wait !== Infinity && now + wait <= since + this.#maxWait) return;
    const why =
      this.#heldUntil > now ? "a 429 holds this origin back" : "the rate limit is reached";
    const when =
      wait === Infinity ? "for good" : `for ${Math.ceil(wait)} ms more (maxWait ${this.#maxWait})`;
    throw refusal("RATE_LIMITED", `not sent, as ${why} ${when}`, request);
  }

  async #sleepFor(wait: number, signal: Abortable): Promise<void> {
    const sleep = (this.#sleep = new Cancellation<void>());
    const stopListening = whenAborted(signal, () => sleep.abort());
    await pause(wait, sleep);
    stopListening();
  }
}
