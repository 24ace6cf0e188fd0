export type { RefusalCode } from "./refusal.ts";
export type { Limiter } from "./ask-limiter.ts";
export { concurrency, type ConcurrencyOptions } from "./concurrency.ts";
export { rateLimit, type RateLimitOptions } from "./rate-limit.ts";
export type { RetryBudget } from "../client/options.ts";
export type { CircuitState } from "./circuit.ts";
export { circuitBreaker, type CircuitBreakerOptions } from "./circuit-breaker.ts";
export { hedge, type HedgeOptions } from "./hedge.ts";
export { retryBudget, type RetryBudgetOptions } from "./retry-budget.ts";
