import { unsent, type CallInfo } from "../../errors/call-error.ts";
import { NetworkError, RequestError } from "../../errors/errors.ts";
import { safeCause } from "../../errors/safe-cause.ts";
import { clarifyReason, isLateRefusal } from "../../hosts/undici.ts";
import { findRefusal, innerCause, reasonOf } from "../../pipeline/send/network-error.ts";
import { ANY_ORIGIN } from "../../pipeline/send/send.ts";
import { INVALID_URL, originOf } from "../../pipeline/serialize/origin.ts";
import { messageOf } from "../../result/to-error.ts";
import type { RootCall } from "../options.ts";
import type { OutgoingRequest } from "./middleware.ts";

// What no later try can cure: a bad certificate, a redirect that cannot be followed, a blocked port.
const LASTING_CODE = /CERT|UNABLE_TO_VERIFY|WRONG_VERSION_NUMBER|Redirect/;
const LASTING_REASON =
  /peer certificate|redirect (count|to|of)|(many|unexpected) redirect|bad port|scheme must|407\)? |already (been )?(read|used)/i;

/** Names a failed connection, and marks one that is not worth another try. */
export function explainNetworkError(thrown: unknown, call: CallInfo): NetworkError {
  const cause = Object(innerCause(thrown));
  const { code } = cause;
  const reason = clarifyReason(reasonOf(thrown), cause);
  // fetch puts a proxy's refusal of a tunnel one cause deeper.
  const isLasting =
    LASTING_CODE.test(String(code)) || LASTING_REASON.test(reason + reasonOf(cause));
  const printed = isLasting ? { code, retryable: false } : { code };
  return new NetworkError(reason, safeCause(thrown), call, printed);
}

/** A relative URL is left to fetch, since a test's stand-in or a framework's may take one. */
const refusesRelativeUrl = (thrown: unknown, url: string): boolean =>
  !originOf(url, globalThis.location?.href) && /url|cannot load/i.test(messageOf(thrown));

/** Says why nothing came of a request. `fetched` is the request, if it went to a `fetch`. */
export function explainFailure(
  thrown: unknown,
  call: RootCall,
  fetched: OutgoingRequest | undefined,
): NetworkError | RequestError {
  if (thrown instanceof RequestError) return new RequestError(thrown.cause, call);
  if (fetched && !call.options.fetch && refusesRelativeUrl(thrown, fetched.url))
    return new RequestError(new TypeError(INVALID_URL), unsent(call.method, call.url));
  const cause = innerCause(thrown);
  if (isLateRefusal(Object(cause).code)) return new RequestError(safeCause(cause), call);
  const refusal = fetched && findRefusal(fetched.url, ANY_ORIGIN, fetched, call);
  return refusal ?? explainNetworkError(thrown, call);
}
