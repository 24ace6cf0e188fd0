import type { Middleware, OutgoingRequest } from "../client/send/middleware.ts";
import { abortableOf } from "../http/request-signal.ts";
import { checkSetting, COUNT, COUNT_OR_NONE, POSITIVE } from "./check-setting.ts";
import { keyFinder, PerOrigin } from "./per-origin.ts";
import { whileQueued } from "./queued.ts";
import { refusal } from "./refusal.ts";
import { SheddingQueue } from "./shedding-queue.ts";
import { watchBody } from "./watch-body.ts";

/** The options of `concurrency`. */
export interface ConcurrencyOptions {
  /** How many requests to one origin may be under way at once. */
  limit: number;
  /** How many more may wait. The next is refused with `QUEUE_FULL`. By default, any number may. */
  maxQueue?: number | undefined;
  /**
   * Once the queue has not been empty for this many milliseconds, a call that joins it waits no
   * longer than that, and is then refused with `QUEUE_FULL`. By default, no call is shed.
   */
  shedAfter?: number | undefined;
  /** Keeps a limit for each string that this gives, such as a tenant. By default, the origin. */
  key?: ((request: OutgoingRequest) => string | null | undefined) | undefined;
}

/**
 * Limits the requests that are under way to each origin. The others wait, first in, first out.
 *
 * - A retry joins the back of the queue. A redirect is part of its first request, unless
 *   `followRedirects` is listed before this.
 * - An unread `as: "response"` holds its slot until its signal aborts or it is garbage-collected.
 *   On React Native, a slot is free once `fetch` resolves.
 * - A failed reply under 64 KiB frees its slot unread, so a `bearerAuth` that is listed before this
 *   can refresh through the same client.
 * - On Cloudflare Workers, the limit is for one isolate. The slot of a request that has ended is
 *   taken back within about a second.
 */
export function concurrency(options: ConcurrencyOptions): Middleware {
  const limit = checkSetting("concurrency", "limit", options?.limit, COUNT);
  const maxQueue = checkSetting(
    "concurrency",
    "maxQueue",
    options.maxQueue ?? Infinity,
    COUNT_OR_NONE,
  );
  const shedAfter =
    options.shedAfter == null
      ? Infinity
      : checkSetting("concurrency", "shedAfter", options.shedAfter, POSITIVE);
  const keyOf = keyFinder("concurrency", options.key);
  const origins = new PerOrigin(
    () => new SheddingQueue(limit, shedAfter),
    ({ slots }) => slots.size > 0,
  );

  return (next) => async (request) => {
    const signal = abortableOf(request);
    const queue = origins.at(keyOf(request));
    const { slots } = queue;
    let release = slots.take(signal);
    if (!release && slots.size - limit >= maxQueue) {
      const reason = `not sent, as the queue is full (limit ${limit}, maxQueue ${maxQueue})`;
      throw refusal("QUEUE_FULL", reason, request);
    }
    release ??= await whileQueued(request, () => queue.wait(signal));
    if (!release) {
      const reason = `not sent, as the queue is too slow (limit ${limit}, shedAfter ${shedAfter})`;
      throw refusal("QUEUE_FULL", reason, request);
    }
    try {
      return watchBody(await next(request), request.method, release);
    } catch (thrown) {
      release();
      throw thrown;
    }
  };
}
