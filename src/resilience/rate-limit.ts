import { askedWait } from "../client/retry/asked-wait.ts";
import type { Middleware, OutgoingRequest } from "../client/send/middleware.ts";
import type { Limiter } from "./ask-limiter.ts";
import { checkSetting, COUNT, COUNT_OR_NONE, NOT_NEGATIVE, POSITIVE } from "./check-setting.ts";
import { Lane } from "./lane.ts";
import { keyFinder, originOfRequest, PerOrigin } from "./per-origin.ts";
import { whileQueued } from "./queued.ts";
import { OwnQuota, SharedQuota, type Quota } from "./quota.ts";
import { REFUSAL_AHEAD, withForesight, type ForeseeingSend } from "./refusal-ahead.ts";

/** The options of `rateLimit`: a quota of its own, or a limiter that keeps one. */
export type RateLimitOptions = {
  /**
   * A call that would wait longer, in milliseconds, is refused with `RATE_LIMITED`. 60,000 by default.
   *
   * It is checked at the front of the queue, so a call further back may wait this long first.
   */
  maxWait?: number | undefined;
  /** The longest that a 429 holds calls back, in milliseconds. 600,000 by default. */
  maxHold?: number | undefined;
  /** Keeps a limit for each string that this gives, such as a tenant. By default, the origin. */
  key?: ((request: OutgoingRequest) => string | null | undefined) | undefined;
} & (
  | {
      /** How many requests may go to one origin in any `interval`. */
      limit: number;
      /** In milliseconds. */
      interval: number;
      limiter?: undefined;
    }
  | {
      /**
       * A limiter of rate-limiter-flexible. Each request takes a point, under its `key`.
       *
       * It counts in fixed windows, so twice its `points` can pass around a window's end. A 429
       * holds back only the process that met it. A command that reaches the store late still takes
       * a point. A `RateLimiterUnion` keeps several quotas, and takes a point from the others even
       * when one denies a call.
       */
      limiter: Limiter;
      limit?: undefined;
      interval?: undefined;
    }
);

const DEFAULT_MAX_WAIT = 60_000;
/** One wrong header must not shut an origin off, and keep its state, for the life of the process. */
const DEFAULT_MAX_HOLD = 600_000;

function quotasOf({ limit, interval, limiter }: Partial<RateLimitOptions>): (key: string) => Quota {
  if (limiter === undefined) {
    const count = checkSetting("rateLimit", "limit", limit, COUNT);
    const span = checkSetting("rateLimit", "interval", interval, POSITIVE);
    return () => new OwnQuota(count, span);
  }
  if (typeof limiter?.consume !== "function") {
    throw new TypeError("rateLimit's limiter must have a consume method");
  }
  if (limit !== undefined || interval !== undefined) {
    throw new TypeError("rateLimit takes a limiter, or a limit and an interval, but not both");
  }
  return (key) => new SharedQuota(limiter, key);
}

/** A refusal for another origin is of a redirect, whose first request was sent. */
function wasStoppedByCircuit(thrown: unknown, request: OutgoingRequest): boolean {
  const { code, url } = Object(thrown);
  return code === "CIRCUIT_OPEN" && originOfRequest(url) === originOfRequest(request.url);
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
  const keyOf = keyFinder("rateLimit", options.key);
  const lanes = new PerOrigin(
    (key) => new Lane(quotaOf(key), maxWait),
    (lane) => lane.isInUse(performance.now()),
  );

  return (next: ForeseeingSend) => {
    const foresee = next[REFUSAL_AHEAD];
    return withForesight(foresee, async (request) => {
      const refused = foresee?.(request);
      if (refused) throw refused;
      const key = keyOf(request);
      const lane = lanes.at(key);
      const giveBack =
        lane.takeNow() ?? (await whileQueued(request, () => lane.waitForPoint(request, foresee)));
      let hasFailed = true;
      try {
        const reply = await next(request);
        hasFailed = !reply.ok;
        const asked = reply.status === 429 && askedWait(reply);
        // The lane may have been dropped as idle since.
        if (asked) lanes.at(key).hold(Math.min(asked, maxHold));
        return reply;
      } catch (thrown) {
        if (wasStoppedByCircuit(thrown, request)) {
          giveBack();
          lane.wake();
        }
        throw thrown;
      } finally {
        // If this try opened the circuit, those who wait need wait no longer.
        if (hasFailed && foresee?.(request)) lane.wake();
      }
    });
  };
}
