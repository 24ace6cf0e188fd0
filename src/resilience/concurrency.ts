import type { Middleware } from "../client/send/middleware.ts";
import { checkSetting, COUNT, COUNT_OR_NONE } from "./check-setting.ts";
import { PerOrigin } from "./per-origin.ts";
import { refusal } from "./refusal.ts";
import { Slots } from "./slots.ts";
import { watchBody } from "./watch-body.ts";

/** The options of `concurrency`. */
export interface ConcurrencyOptions {
  /** How many requests to one origin may be under way at once. */
  limit: number;
  /** How many more may wait. The next is refused with `QUEUE_FULL`. By default, any number may. */
  maxQueue?: number | undefined;
}

/** Limits the requests that are under way to each origin. The others wait, first in, first out. */
export function concurrency(options: ConcurrencyOptions): Middleware {
  const limit = checkSetting("concurrency", "limit", options?.limit, COUNT);
  const maxQueue = checkSetting(
    "concurrency",
    "maxQueue",
    options.maxQueue ?? Infinity,
    COUNT_OR_NONE,
  );
  const origins = new PerOrigin(
    () => new Slots(limit),
    (slots) => slots.size > 0,
  );

  return (next) => async (request) => {
    const slots = origins.of(request.url);
    let release = slots.take(request.signal);
    if (!release && slots.size - limit >= maxQueue) {
      const reason = `not sent, as the queue is full (limit ${limit}, maxQueue ${maxQueue})`;
      throw refusal("QUEUE_FULL", reason, request);
    }
    release ??= await slots.wait(request.signal);
    try {
      return watchBody(await next(request), request.method, release);
    } catch (thrown) {
      release();
      throw thrown;
    }
  };
}
