const SECONDS = /^[\d.]+$/;
// Date.parse finds a date in almost any text, so a time of day is required.
const TIME_OF_DAY = /:\d\d:/;
// The asctime form ends with the year and names no zone, but means GMT.
const FINAL_YEAR = / \d+$/;

/** Reads a header that holds seconds or an HTTP date, as milliseconds from now. */
export function toDelay(header: string): number | undefined {
  const delay = SECONDS.test(header)
    ? Number(header) * 1000
    : TIME_OF_DAY.test(header)
      ? Math.max(0, Date.parse(header.replace(FINAL_YEAR, "$& GMT")) - Date.now())
      : NaN;
  return delay >= 0 ? delay : undefined;
}
