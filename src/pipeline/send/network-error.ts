import type { CallInfo } from "../../errors/call-error.ts";
import { NetworkError, RequestError } from "../../errors/errors.ts";
import { redactUrl } from "../../errors/redact-url.ts";
import { safeCause } from "../../errors/safe-cause.ts";
import { messageOf } from "../../result/to-error.ts";

/** The error that says what happened. The one around it often says only "fetch failed". */
export const innerCause = (thrown: unknown): unknown => Object(thrown).cause ?? thrown;

/** Why a connection failed, without the private parts of a URL, which some runtimes quote whole. */
export const reasonOf = (thrown: unknown): string => redactUrl(messageOf(innerCause(thrown)));

/** Names a failed connection. */
export const toNetworkError = (thrown: unknown, call: CallInfo): NetworkError =>
  new NetworkError(reasonOf(thrown), safeCause(thrown), call, {
    code: Object(innerCause(thrown)).code,
  });

/**
 * fetch rejects alike for a request that it refuses and for one that fails on the way. Building the
 * Request tells them apart, and only a failure pays for it. `base` resolves a relative URL.
 */
export function findRefusal(
  url: string,
  base: string | undefined,
  init: RequestInit,
  call: CallInfo,
): RequestError | undefined {
  try {
    // An empty body stands in for one that is spent by now.
    const body = init.body == null ? null : "";
    if (typeof Request !== "undefined") void new Request(new URL(url, base), { ...init, body });
    return undefined;
  } catch (thrown) {
    return new RequestError(safeCause(thrown), call);
  }
}
