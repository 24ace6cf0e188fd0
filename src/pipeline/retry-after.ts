import type { Reply } from "./transport.ts";

const toDelay = (header: string | null): number | undefined => {
  const seconds = /^[\d.]+$/.test(header!) ? +header! : NaN;
  // Rate-limit headers often give a moment in place of a delay. Date.parse finds a date in almost
  // any text, hence the test for a time of day. The asctime form names no zone, but means GMT.
  const moment =
    seconds * 1000 || (/:\d\d:/.test(header!) && Date.parse(header!.replace(/ \d+$/, "$& GMT")));
  return seconds < 1e9 ? seconds * 1000 : moment ? Math.max(0, moment - Date.now()) : undefined;
};

/** The wait that a reply asks for, in milliseconds. */
export const parseRetryAfter = ({
  status,
  headers,
}: Pick<Reply, "status" | "headers">): number | undefined =>
  toDelay(headers.get("retry-after")) ??
  (status === 429
    ? toDelay(headers.get("ratelimit-reset") ?? headers.get("x-ratelimit-reset"))
    : undefined);
