import type { Middleware } from "surefetch";
import {
  circuitBreaker,
  concurrency,
  retryBudget,
  type CircuitBreakerOptions,
  type ConcurrencyOptions,
} from "surefetch/resilience";

export const RECOMMENDED_SLOTS = { limit: 100, maxQueue: 1000, shedAfter: 1500 };

interface Changes {
  slots?: ConcurrencyOptions;
  /** Goes where the manual puts `hedge` and `rateLimit`. */
  between?: Middleware[];
  breaker?: CircuitBreakerOptions;
  last?: Middleware[];
}

/** A client's options. With no changes, they are the ones that docs/resilience.md recommends. */
export const recommendedStack = ({
  slots = RECOMMENDED_SLOTS,
  between = [],
  breaker,
  last = [],
}: Changes = {}) => ({
  attemptTimeout: 10_000,
  retry: { budget: retryBudget() },
  middleware: [concurrency(slots), ...between, circuitBreaker(breaker), ...last],
});
