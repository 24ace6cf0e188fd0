import { HttpError, NetworkError, type FetchError } from "../errors/errors.ts";
import type { Call, StageResult } from "../pipeline/call.ts";
import { withDeadline } from "../pipeline/deadline.ts";
import { notify } from "../pipeline/notify.ts";
import type { RetryableError, RetryOptions } from "../pipeline/options.ts";
import { backoff, retryDelay } from "../pipeline/retry.ts";
import type { Lease } from "./lease.ts";
import type { SseSettings } from "./sse-types.ts";

/** Whether a stream is to connect for the `count`th time in a row, having ended with `failure`. */
export function mayReconnect(
  { plan, options }: Lease,
  count: number,
  failure: FetchError | undefined,
): boolean {
  const { reconnect = plan.method === "GET" } = options as SseSettings;
  if (reconnect !== true && !(count <= Number(reconnect))) return false;
  if (!failure || failure instanceof NetworkError) return true;
  // The pipeline knows which statuses are retried. Its limits are for one call, and do not apply.
  const retry = {
    statuses: (options.retry as RetryOptions | undefined)?.statuses,
    maxRetryAfter: Infinity,
  };
  const unlimited = { method: "GET", attempts: 0, start: 0, timeout: false, retry } as Call;
  return retryDelay(unlimited, {}, failure) !== undefined;
}

/** Waits as long as the server asked, and backs off when connections keep failing. */
export function waitToReconnect(
  { plan, options }: Lease,
  count: number,
  asked: number | undefined,
  failure: FetchError | undefined,
): Promise<StageResult> {
  const delay = Math.max(
    asked ?? 0,
    count > 1 || asked === undefined ? backoff(count) : 0,
    (failure instanceof HttpError && failure.retryAfter) || 0,
  );
  if (failure)
    void notify(options.onRetry, failure as RetryableError, { attempt: count + 1, delay });
  const { method, route } = plan;
  const pause = {
    method,
    url: `${route}`,
    attempts: count,
    start: 0,
    timeout: false,
    signal: options.signal,
  };
  // A timer may fire a millisecond early.
  return withDeadline(pause as Call, delay + 1);
}
