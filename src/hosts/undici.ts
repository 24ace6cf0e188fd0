import type { Transport } from "../pipeline/send/send.ts";
import type { Awaitable } from "../result/awaitable.ts";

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

/**
 * Node 20's fetch cannot send an ArrayBuffer again after a 307, and a `Request`'s body becomes one
 * here. It can send a Blob again. A mock of it gets the body that the hooks saw.
 */
export function withResendableBody<Init extends RequestInit>(
  transport: Transport,
  init: Init,
): Awaitable<Init> {
  const isAffected =
    init.body instanceof ArrayBuffer &&
    transport.name === "fetch" &&
    !("mock" in transport) &&
    globalThis.process?.versions?.["undici"];
  return isAffected ? new Response(init.body).blob().then((body) => ({ ...init, body })) : init;
}
