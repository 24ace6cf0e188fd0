import { askedWait } from "../client/retry/asked-wait.ts";
import type { Middleware, OutgoingRequest } from "../client/send/middleware.ts";
import { pause } from "../pipeline/timeout/timers.ts";
import type { Awaitable } from "../result/awaitable.ts";
import { askLimiter, type Limiter } from "./ask-limiter.ts";
import { checkSetting, COUNT, COUNT_OR_NONE, NOT_NEGATIVE, POSITIVE } from "./check-setting.ts";
import { PerOrigin } from "./per-origin.ts";
import { refusal } from "./refusal.ts";
import { SlidingLog } from "./sliding-log.ts";
import { Slots } from "./slots.ts";

/** The options of `rateLimit`: a quota of its own, or a limiter that keeps one. */
export type RateLimitOptions = {
  /** A call that would wait longer, in milliseconds, is refused with `RATE_LIMITED`. 60,000 by default. */
  maxWait?: number | undefined;
  /** The longest that a 429 holds calls back, in milliseconds. 600,000 by default. */
  maxHold?: number | undefined;
} & (
  | {
      /** How many requests may go to one origin in any `interval`. */
      limit: number;
      /** In milliseconds. */
      interval: number;
      limiter?: undefined;
    }
  | {
      /** A limiter of rate-limiter-flexible. Each request takes a point, with its origin as the key. */
      limiter: Limiter;
      limit?: undefined;
      interval?: undefined;
    }
);

const DEFAULT_MAX_WAIT = 60_000;
/** One wrong header must not shut an origin off, and keep its state, for the life of the process. */
const DEFAULT_MAX_HOLD = 600_000;

interface Quota {
  /** Counts a request and gives 0, or gives the time until it is worth asking again. */
  take(now: number, request: OutgoingRequest): Awaitable<number>;
  isEmpty(now: number): boolean;
}

interface Lane {
  readonly quota: Quota;
  /** Only the call at the front has a timer, which is its own, and so ends with it. */
  readonly front: Slots;
  /** The end of the wait that a 429 asked for. */
  heldUntil: number;
}

function quotasOf({
  limit,
  interval,
  limiter,
}: Partial<RateLimitOptions>): (origin: string) => Quota {
  if (limiter === undefined) {
    const count = checkSetting("rateLimit", "limit", limit, COUNT);
    const span = checkSetting("rateLimit", "interval", interval, POSITIVE);
    return () => new SlidingLog(count, span);
  }
  if (typeof limiter?.consume !== "function") {
    throw new TypeError("rateLimit's limiter must have a consume method");
  }
  if (limit !== undefined || interval !== undefined) {
    throw new TypeError("rateLimit takes a limiter, or a limit and an interval, but not both");
  }
  return (origin) => ({
    take: (_now, request) => askLimiter(limiter, origin, request),
    isEmpty: () => true,
  });
}

/** Limits the rate of requests to each origin, and holds them all back when a 429 asks for that. */
export function rateLimit(options: RateLimitOptions): Middleware {
  const quotaOf = quotasOf(options ?? {});
  const maxWait = checkSetting(
    "rateLimit",
    "maxWait",
    options.maxWait ?? DEFAULT_MAX_WAIT,
    COUNT_OR_NONE,
  );
  const maxHold = checkSetting(
    "rateLimit",
    "maxHold",
    options.maxHold ?? DEFAULT_MAX_HOLD,
    NOT_NEGATIVE,
  );
  const lanes = new PerOrigin<Lane>(
    (origin) => ({ quota: quotaOf(origin), front: new Slots(1), heldUntil: 0 }),
    ({ quota, front, heldUntil }) => {
      const now = performance.now();
      return front.size > 0 || heldUntil > now || !quota.isEmpty(now);
    },
  );

  /** Gives 0 if the request may go now, and otherwise the time to wait. */
  function ask(request: OutgoingRequest): Awaitable<number> {
    const { quota, heldUntil } = lanes.of(request.url);
    const now = performance.now();
    if (heldUntil > now) return heldUntil - now;
    const wait = quota.take(now, request);
    if (typeof wait === "number") return wait;
    // A 429 may have come while the limiter was being asked.
    return wait.then((given) =>
      Math.max(given, lanes.of(request.url).heldUntil - performance.now()),
    );
  }

  async function waitForTurn(
    request: OutgoingRequest,
    first: Awaitable<number> | undefined,
  ): Promise<void> {
    const { signal, url } = request;
    const latest = performance.now() + maxWait;
    // An await that is not needed would let a later call take this one's place.
    let wait = typeof first === "object" ? await first : first;
    if (wait === 0) return;
    const lane = lanes.of(url);
    const { front } = lane;
    let release = front.take(signal);
    if (!release) {
      release = await front.wait(signal);
      wait = undefined;
    }
    try {
      for (wait ??= await ask(request); wait > 0; wait = await ask(request)) {
        if (wait === Infinity || performance.now() + wait > latest) {
          const why =
            lane.heldUntil > performance.now()
              ? "a 429 holds this origin back"
              : "the rate limit is reached";
          const when =
            wait === Infinity ? "for good" : `for ${Math.ceil(wait)} ms more (maxWait ${maxWait})`;
          throw refusal("RATE_LIMITED", `not sent, as ${why} ${when}`, request);
        }
        await pause(wait, signal);
        if (signal.aborted) throw signal.reason;
      }
    } finally {
      release();
    }
  }

  return (next) => async (request) => {
    // A newcomer does not pass those who wait.
    const wait = lanes.of(request.url).front.size ? undefined : ask(request);
    if (wait !== 0) await waitForTurn(request, wait);
    const reply = await next(request);
    const asked = reply.status === 429 && askedWait(reply);
    if (asked) {
      const lane = lanes.of(request.url);
      lane.heldUntil = Math.max(lane.heldUntil, performance.now() + Math.min(asked, maxHold));
    }
    return reply;
  };
}
