import { HttpError, NetworkError, TimeoutError, type FetchError } from "../../errors/errors.ts";
import { mayPass } from "../../pipeline/retry/is-retryable.ts";
import { backoff, nextDelay } from "../../pipeline/retry/next-delay.ts";
import { retry } from "../../pipeline/retry/with-retry.ts";
import type { SerializedRequest } from "../../pipeline/serialize/request.ts";
import type { Call } from "../../pipeline/stage.ts";
import { notify } from "../notify.ts";
import type { AllOptions, RetryableError, RetryOptions, RootStage } from "../options.ts";

/** A number of retries stands for rules with that `limit`. */
export const toRetryOptions = (retry: AllOptions["retry"]): RetryOptions =>
  retry == null || typeof retry === "object" ? { ...retry } : { limit: Number(retry) };

/** Whether middleware chose not to send a try. */
export const isRefusal = (error: unknown): boolean => Object(error).refused === true;

/** Whether the server or the connection failed, as opposed to the caller or the call's own limit. */
export const isTryFailure = (error: FetchError): error is RetryableError =>
  error instanceof TimeoutError
    ? error.scope === "attempt"
    : error instanceof HttpError || error instanceof NetworkError;

/** How long the `retry` option says to wait after a failed try, or `undefined` to stop. */
export function delayByRules(
  error: RetryableError,
  request: SerializedRequest,
  call: Call,
  { limit, maxRetryAfter, methods, statuses, when, delay }: RetryOptions,
): number | undefined {
  const { attempts } = call;
  return nextDelay(error, request, call, {
    limit,
    maxRetryAfter,
    methods: methods?.map((method) => method.toUpperCase()),
    isWorthRetrying: () =>
      !isRefusal(error) && (when?.(error, attempts) ?? mayPass(error, statuses ?? undefined)),
    delay: () =>
      (typeof delay === "function" ? delay(attempts, error) : (delay ?? backoff(attempts))) || 0,
  });
}

/** `withRetry`, with the full `retry` option, a budget and `onRetry`. */
export const withRetryRules =
  <Output>(tryOnce: RootStage<SerializedRequest, Output>): RootStage<SerializedRequest, Output> =>
  (request, call) => {
    const rules = toRetryOptions(call.options.retry);
    const budget = rules.budget || undefined;
    budget?.countCall(request.url);
    return retry(tryOnce, request, call, (error, failedTry) => {
      if (!isTryFailure(error)) return undefined;
      const delay = delayByRules(error, request, failedTry, rules);
      if (delay === undefined || (budget && !budget.takeRetry(request.url))) return undefined;
      void notify(call.options.onRetry, error, { attempt: failedTry.attempts + 1, delay });
      return delay;
    });
  };
