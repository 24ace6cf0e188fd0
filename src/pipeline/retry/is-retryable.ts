export const RETRIED_STATUSES: readonly number[] = [408, 429, 500, 502, 503, 504];

/** `isRetryable`, for a call whose `statuses` may be its own. */
export function mayPass(error: unknown, statuses: readonly number[] = RETRIED_STATUSES): boolean {
  // By name, so that an error from another installed copy counts too.
  const { name, status, retryable }: { name?: string; status?: number; retryable?: boolean } =
    Object(error);
  // A browser gives the status 0 to a reply that it hides.
  if (name === "HttpError") return !status || statuses.includes(status);
  return (name === "NetworkError" || name === "TimeoutError") && retryable !== false;
}

/**
 * Whether the same call might succeed later: after a timeout, a failed connection, or a status of
 * 408, 429, 500, 502, 503 or 504. It does not say whether the request is safe to repeat.
 */
export const isRetryable = (error: unknown): boolean => mayPass(error);
