import type { FetchError } from "./errors.ts";

/**
 * Finds the surefetch error with this `name` in `error` or its chain of `cause`s.
 * Unlike `instanceof`, it also finds errors made by another installed copy of surefetch.
 */
export function findError<Name extends FetchError["name"]>(
  error: unknown,
  name: Name,
): Extract<FetchError, { name: Name }> | undefined {
  const seen = new Set<unknown>();
  let current = error;
  while (typeof current === "object" && current !== null && !seen.has(current)) {
    seen.add(current);
    const candidate = current as Partial<FetchError>;
    // The platform and other clients use some of the same names; only ours count attempts.
    if (candidate.name === name && "attempts" in candidate) {
      return current as Extract<FetchError, { name: Name }>;
    }
    current = candidate.cause;
  }
  return undefined;
}
