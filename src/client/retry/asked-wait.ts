import { headerOf } from "../../pipeline/parse/header-of.ts";
import { longestDelay, serverTime, toDelay } from "../../pipeline/retry/retry-after.ts";

/** Rate-limit headers often give a moment in place of a delay. No delay is as long as 31 years. */
const FIRST_EPOCH_SECOND = 1e9;
const FIRST_EPOCH_MILLISECOND = 1e12;

// `RateLimit` is a list of policies, `"day";r=0;t=5, "hour";r=9;t=1`. In an earlier draft it is one
// policy, `limit=9, remaining=0, reset=5`, whose commas are each followed by a key.
const QUOTED = /"(\\.|[^"\\])*"?/g;
const BETWEEN_POLICIES = /,(?!\s*\w+=)/;
const QUOTA_LEFT = /\b(r|remaining)=[1-9]/;
const RESET = /\b(?:t|reset)=([\d.]+)/;

/** As `toDelay`, but a large number is a moment since 1970. */
function toDelayOrMoment(text: string, headers: Headers): number {
  const count = Number(text);
  if (!(count >= FIRST_EPOCH_SECOND && count < Infinity)) return toDelay(text, headers);
  return Math.max(
    0,
    (count < FIRST_EPOCH_MILLISECOND ? count * 1000 : count) - serverTime(headers),
  );
}

/** The resets of the policies that are used up, as a header that was sent once for each. */
const spentResets = (header: string | null): string | undefined =>
  header
    ?.replace(QUOTED, "")
    .split(BETWEEN_POLICIES)
    .map((policy) => !QUOTA_LEFT.test(policy) && RESET.exec(policy)?.[1])
    .join(", ");

/** The wait that a reply asks for, in milliseconds, by `Retry-After` or a rate limit's headers. */
export function askedWait({
  status,
  headers,
}: Pick<Response, "status" | "headers">): number | undefined {
  const header = (name: string): string | null => headerOf(headers, name);
  const read = (text: string): number => toDelayOrMoment(text, headers);
  let wait =
    longestDelay(header("retry-after-ms"), (text) => Number(text || NaN)) ??
    longestDelay(header("retry-after"), read);
  if (status !== 429) return wait;
  wait ??= longestDelay(spentResets(header("ratelimit")), read);
  for (const prefix of ["ratelimit", "x-ratelimit", "x-rate-limit"]) {
    // With quota left, another limit refused the call, and this reset says nothing of it.
    if (!(Number.parseFloat(`${header(`${prefix}-remaining`)}`) > 0))
      wait ??= longestDelay(header(`${prefix}-reset`), read);
  }
  return wait;
}
