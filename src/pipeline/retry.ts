import { HttpError, NetworkError, type FetchError, type TimeoutError } from "../errors/errors.ts";
import type { Call, PreparedInit } from "./call.ts";
import { timeLeft } from "./deadline.ts";
import type { RetryOptions } from "./options.ts";

/** Doubles from 250 ms to 30 s. The jitter, up to half, keeps clients from returning together. */
export const backoff = (attempt: number): number =>
  Math.min(125 * 2 ** attempt, 30_000) * (1 - Math.random() / 2);

/** How long to wait before the next try, or `undefined` if there is to be none. */
export const retryDelay = (
  call: Call,
  init: PreparedInit,
  error: FetchError,
): number | undefined => {
  const { retry } = call;
  const {
    limit = 2,
    methods = ["GET", "HEAD", "OPTIONS"],
    statuses = [408, 429, 500, 502, 503, 504],
    delay = backoff,
    when,
    maxRetryAfter = 60_000,
  } = (typeof retry === "object" ? { ...retry } : { limit: retry }) as RetryOptions;
  const {
    status,
    retryAfter = 0,
    scope,
  } = error as Partial<HttpError & Pick<TimeoutError, "scope">>;

  if (
    (error instanceof HttpError || error instanceof NetworkError) &&
    scope !== "total" &&
    call.attempts <= limit &&
    // A stream is spent by the first try.
    !init.duplex &&
    (methods.some((method) => method.toUpperCase() === call.method) ||
      init.headers?.has("idempotency-key")) &&
    retryAfter <= maxRetryAfter &&
    (when?.(error, call.attempts) ?? (!status || statuses.includes(status)))
  ) {
    const wait = Math.max(
      retryAfter,
      (typeof delay === "function" ? delay(call.attempts, error) : delay) || 0,
    );
    if (wait < timeLeft(call)) return wait;
  }
  return undefined;
};
