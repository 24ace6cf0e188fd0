import type { AllOptions } from "../../client/options.ts";
import { toRetryOptions } from "../../client/retry/with-retry-rules.ts";
import { mayPass } from "../../pipeline/retry/is-retryable.ts";
import { backoff, DEFAULT_RETRIES } from "../../pipeline/retry/next-delay.ts";
import type { Outcome } from "./transfer.ts";

/**
 * Restates a GET's retry options for the pipeline's loop, so that the limit counts only the tries
 * that brought the file no further. Progress forgives stalls but never a restart, or a server could
 * have the same bytes fetched for ever.
 */
export function retryByProgress(
  { retry, onRetry }: AllOptions,
  takeOutcome: () => Outcome,
): Pick<AllOptions, "retry" | "onRetry"> {
  const rules = toRetryOptions(retry);
  const { when, delay, statuses, budget } = rules;
  const limit = Number(rules.limit ?? DEFAULT_RETRIES);
  const mayRetry = limit > 0 && (rules.methods?.some((method) => /^get$/i.test(method)) ?? true);
  let outcome: Outcome;
  let stalls = 0;
  let restarts = 0;
  const hasAdvanced = (): boolean => outcome === "part" || outcome === "progress";
  return {
    retry: {
      ...rules,
      limit: Infinity,
      methods: ["GET"],
      when(error, attempt) {
        outcome = takeOutcome();
        if (hasAdvanced()) stalls = 0;
        else if (outcome === "restart") restarts++;
        else stalls++;
        // Nothing failed, so the caller's rules have no say.
        if (outcome === "part") return true;
        if (!mayRetry || stalls + restarts > limit) return false;
        return when?.(error, attempt) ?? mayPass(error, statuses ?? undefined);
      },
      delay(_attempt, error) {
        if (outcome === "part") return 0;
        const failures = Math.max(1, stalls + restarts);
        return typeof delay === "function" ? delay(failures, error) : (delay ?? backoff(failures));
      },
      budget: budget && {
        countCall: (url) => budget.countCall(url),
        takeRetry: (url) => hasAdvanced() || budget.takeRetry(url),
      },
    },
    onRetry: (error, next) => (outcome === "part" ? undefined : onRetry?.(error, next)),
  };
}
