import { isRefusal } from "../client/retry/with-retry-rules.ts";
import type { OutgoingRequest } from "../client/send/middleware.ts";
import type { Awaitable } from "../result/awaitable.ts";
import { askLimiter, type Limiter } from "./ask-limiter.ts";
import { SlidingLog } from "./sliding-log.ts";

/** Leave to send one request. Calling it gives the point back, for a request that was not sent. */
export type Point = () => void;

/** The requests that one key may send. */
export interface Quota {
  /** Gives a point at once if there is one, and no store has to be asked. */
  takeNow(): Point | undefined;
  /** Gives a point, or the time until it is worth asking again. The call began to wait at `since`. */
  take(request: OutgoingRequest, since: number): Awaitable<Point | number>;
  /** Whether the next call may ask without waiting for the answer to this one. */
  readonly hasRoomForTwo: boolean;
  isEmpty(now: number): boolean;
}

/** A quota that this process keeps. */
export class OwnQuota implements Quota {
  readonly hasRoomForTwo = false;
  readonly #log: SlidingLog;

  constructor(limit: number, interval: number) {
    this.#log = new SlidingLog(limit, interval);
  }

  takeNow(): Point | undefined {
    const taken = this.take();
    return typeof taken === "number" ? undefined : taken;
  }

  take(): Point | number {
    const now = performance.now();
    return this.#log.take(now) || (() => this.#log.forget(now));
  }

  isEmpty(now: number): boolean {
    return this.#log.isEmpty(now);
  }
}

/**
 * Other processes are after the same points, and a union charges for an ask that it denies. So
 * only this share of what a union has left is asked for at a time.
 */
const UNION_SHARE = 1 / 4;

/** A quota that a limiter keeps. Its answers tell how many calls may ask at once. */
export class SharedQuota implements Quota {
  readonly #limiter: Limiter & { reward?(key: string, points: number): unknown };
  readonly #key: string;
  /** Asks are numbered from 1. */
  #lastAsk = 0;
  #lastLikelyGrant = 0;
  #grantsInARow = 0;
  #spent: { readonly heardAt: number; readonly until: number } | undefined;

  constructor(limiter: Limiter, key: string) {
    this.#limiter = limiter;
    this.#key = key;
  }

  get hasRoomForTwo(): boolean {
    return this.#lastAsk + 2 <= this.#lastLikelyGrant;
  }

  takeNow(): undefined {}

  isEmpty(): boolean {
    return true;
  }

  take(request: OutgoingRequest, since: number): Awaitable<Point | number> {
    const spent = this.#spent;
    const now = performance.now();
    // A call that came later asks for itself, as the quota may have been reset or its store be back.
    if (spent && spent.heardAt >= since && spent.until > now) return spent.until - now;
    return this.#ask(request);
  }

  async #ask(request: OutgoingRequest): Promise<Point | number> {
    const ask = ++this.#lastAsk;
    const askedAt = performance.now();
    let answer;
    try {
      answer = await askLimiter(this.#limiter, this.#key, request);
    } catch (thrown) {
      // Calls must not line up to hear, one at a time, that the store is down.
      if (isRefusal(thrown)) {
        this.#lastLikelyGrant = Infinity;
        this.#spent = undefined;
      }
      throw thrown;
    }
    const { isGranted, left, renewedIn, isUnion } = answer;
    const now = performance.now();
    this.#grantsInARow = isGranted ? this.#grantsInARow + 1 : 0;
    // A limiter that does not tell what is left is trusted further with each grant.
    const room = left ?? this.#grantsInARow + 1;
    this.#lastLikelyGrant = ask + (isUnion ? Math.ceil(room * UNION_SHARE) : room);
    this.#spent = left === 0 ? { heardAt: now, until: now + renewedIn } : undefined;
    return isGranted ? () => void this.#giveBack(askedAt + renewedIn) : renewedIn;
  }

  async #giveBack(windowEnd: number): Promise<void> {
    // The next window would gain a point that it never gave.
    if (performance.now() >= windowEnd) return;
    this.#spent = undefined;
    try {
      await this.#limiter.reward?.(this.#key, 1);
    } catch {
      // The point stays spent, which keeps the quota.
    }
  }
}
