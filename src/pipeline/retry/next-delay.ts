import { HttpError, type FetchError } from "../../errors/errors.ts";
import { isStream } from "../serialize/body-kinds.ts";
import type { SerializedRequest } from "../serialize/request.ts";
import type { Call } from "../stage.ts";
import { mayPass } from "./is-retryable.ts";

export const SAFE_METHODS: readonly string[] = ["GET", "HEAD", "OPTIONS"];

export const DEFAULT_RETRIES = 2;
const DEFAULT_MAX_RETRY_AFTER = 60_000;
const FIRST_BACKOFF = 250;
const LONGEST_BACKOFF = 30_000;

/** Doubles at each try. The jitter, up to half, keeps clients from returning together. */
export const backoff = (attempt: number): number =>
  Math.min(FIRST_BACKOFF * 2 ** (attempt - 1), LONGEST_BACKOFF) * (1 - Math.random() / 2);

/** When a call is tried again. What is left out has its default. */
export interface RetryRules {
  readonly limit?: number | false | undefined;
  /** In upper case. */
  readonly methods?: readonly string[] | undefined;
  readonly maxRetryAfter?: number | undefined;
  readonly isWorthRetrying?: ((error: FetchError) => boolean) | undefined;
  readonly delay?: ((attempt: number) => number) | undefined;
}

/** How long to wait after a failed try, or `undefined` if no other is to follow. */
export function nextDelay(
  error: FetchError,
  { method, headers, body }: SerializedRequest,
  { attempts, deadline }: Call,
  rules: RetryRules,
): number | undefined {
  const asked = (error instanceof HttpError && error.retryAfter) || 0;
  const mayRetry =
    attempts <= Number(rules.limit ?? DEFAULT_RETRIES) &&
    asked <= (rules.maxRetryAfter ?? DEFAULT_MAX_RETRY_AFTER) &&
    !isStream(body) &&
    ("idempotency-key" in headers || (rules.methods ?? SAFE_METHODS).includes(method)) &&
    (rules.isWorthRetrying ?? mayPass)(error);
  if (!mayRetry) return undefined;
  const wait = Math.max(asked, (rules.delay ?? backoff)(attempts));
  return wait < deadline.timeLeft() ? wait : undefined;
}
