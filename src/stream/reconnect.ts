import { notify } from "../client/notify.ts";
import type { RetryableError } from "../client/options.ts";
import { isRefusal, toRetryOptions } from "../client/retry/with-retry-rules.ts";
import { HttpError, NetworkError, type FetchError } from "../errors/errors.ts";
import { isRetryable, RETRIED_STATUSES } from "../pipeline/retry/is-retryable.ts";
import { backoff } from "../pipeline/retry/next-delay.ts";
import { pause } from "../pipeline/timeout/timers.ts";
import { deadlineAfter, type StreamCall } from "./source.ts";
import type { SseSettings } from "./sse-types.ts";

/** Whether a stream is to connect for the `count`th time in a row, having ended with `failure`. */
export function mayReconnect(
  { method, options }: StreamCall,
  count: number,
  failure: FetchError | undefined,
): boolean {
  const { reconnect = method === "GET" } = options as SseSettings;
  if (reconnect !== true && !(count <= Number(reconnect))) return false;
  if (!failure) return true;
  // A refusal passes, as the outage behind it does, and a stream is meant to outlast both.
  if (failure instanceof NetworkError) return isRetryable(failure) || isRefusal(failure);
  // The statuses that are retried count here too. The other rules are for one call.
  return (
    failure instanceof HttpError &&
    (toRetryOptions(options.retry).statuses ?? RETRIED_STATUSES).includes(failure.status)
  );
}

/** Waits as long as the server asked, backing off when connections keep failing. Gives an abort. */
export async function waitToReconnect(
  call: StreamCall,
  count: number,
  asked: number | undefined,
  failure: FetchError | undefined,
): Promise<FetchError | undefined> {
  const delay = Math.max(
    asked ?? 0,
    count > 1 || asked === undefined ? backoff(count) : 0,
    (failure instanceof HttpError && failure.retryAfter) || 0,
  );
  if (failure)
    void notify(call.options.onRetry, failure as RetryableError, { attempt: count + 1, delay });
  const deadline = deadlineAfter(call, { method: call.method, url: call.route, attempts: count });
  await pause(delay, deadline);
  deadline.close();
  return deadline.reason;
}
