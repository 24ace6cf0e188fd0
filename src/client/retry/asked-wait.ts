import { headerOf } from "../../pipeline/parse/header-of.ts";
import { toDelay } from "../../pipeline/retry/retry-after.ts";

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
function toDelayOrMoment(header: string | null | undefined): number | undefined {
  const delay = toDelay(header ?? "");
  const count = Number(header);
  if (delay === undefined || !(count >= FIRST_EPOCH_SECOND)) return delay;
  return Math.max(0, (count < FIRST_EPOCH_MILLISECOND ? count * 1000 : count) - Date.now());
}

/** The time until every policy that is used up has been reset. */
function untilReset(header: string | null): number | undefined {
  const delays = (header ?? "")
    .replace(QUOTED, "")
    .split(BETWEEN_POLICIES)
    .filter((policy) => !QUOTA_LEFT.test(policy))
    .flatMap((policy) => toDelayOrMoment(RESET.exec(policy)?.[1]) ?? []);
  return delays.length ? Math.max(...delays) : undefined;
}

/** The wait that a reply asks for, in milliseconds, by `Retry-After` or a rate limit's headers. */
export function askedWait({
  status,
  headers,
}: Pick<Response, "status" | "headers">): number | undefined {
  const header = (name: string): string | null => headerOf(headers, name);
  const milliseconds = Number(header("retry-after-ms") || NaN);
  if (milliseconds >= 0) return milliseconds;
  const asked = toDelayOrMoment(header("retry-after"));
  if (asked !== undefined || status !== 429) return asked;
  return (
    untilReset(header("ratelimit")) ??
    toDelayOrMoment(header("ratelimit-reset")) ??
    toDelayOrMoment(header("x-ratelimit-reset") ?? header("x-rate-limit-reset"))
  );
}
