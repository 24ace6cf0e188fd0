// undici is also Node's fetch.

/** Whether undici refused a request, which for these codes it does only once it has a connection. */
export const isLateRefusal = (code: unknown): boolean =>
  /^UND_ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT_LENGTH)/.test(String(code));

/** Adds what undici's own words for a failure leave out. */
export function clarifyReason(
  reason: string,
  { code, message }: Partial<Error & { code: unknown }>,
): string {
  if (message === "" && !code)
    return "fetch gave no reason, as it does for a 407 (proxy authentication required) or a redirected stream";
  return /^UND_.*TIMEOUT/.test(String(code))
    ? `${reason} (undici's own limit, not the timeout option)`
    : reason;
}
