import { headerOf } from "../parse/header-of.ts";

const SECONDS = /^[\d.]+$/;
// Date.parse finds a date in almost any text, so a time of day is required.
const TIME_OF_DAY = /:\d\d:/;
// The asctime form ends with the year and names no zone, but means GMT.
const FINAL_YEAR = / \d+$/;

/** The time of a reply by the server's clock, which its other dates are set by. */
export const serverTime = (headers: Pick<Headers, "get">): number =>
  Date.parse(headerOf(headers, "date") ?? "") || Date.now();

/** Reads seconds or an HTTP date, as milliseconds after the reply. What is neither is NaN. */
export function toDelay(text: string, headers: Pick<Headers, "get">): number {
  if (SECONDS.test(text)) return Number(text) * 1000;
  if (!TIME_OF_DAY.test(text)) return NaN;
  return Math.max(0, Date.parse(text.replace(FINAL_YEAR, "$& GMT")) - serverTime(headers));
}

/** The longest delay in a header, which may have been sent twice. A date loses only its weekday. */
export function longestDelay(
  header: string | null | undefined,
  read: (text: string) => number,
): number | undefined {
  const delays = header
    ?.split(", ")
    .map(read)
    .filter((delay) => delay >= 0);
  return delays?.length ? Math.max(...delays) : undefined;
}
