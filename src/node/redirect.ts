import { isRedirectStatus, planRedirect } from "../http/redirect-rules.ts";
import { isStream } from "../pipeline/serialize/body-kinds.ts";
import type { WireReply } from "./dispatch.ts";
import { toHop, type WireRequest } from "./wire-request.ts";

export { MAX_REDIRECTS } from "../http/redirect-rules.ts";

/** One with no location cannot be followed, but `redirect: "error"` still refuses it. */
export const isRedirect = ({ status, headers }: WireReply, mode?: string): boolean =>
  isRedirectStatus(status) && (headers["location"] !== undefined || mode === "error");

const joined = (value: string | string[] = ""): string => [value].flat().join(", ");

/** The request that follows a redirect, by the Fetch standard's rules. Throws where it has none. */
export function redirected(
  request: WireRequest,
  { status, headers: replied }: WireReply,
): WireRequest {
  const { method, body, options, referrer } = request;
  // Header values arrive as bytes, and servers write a location in UTF-8.
  const location = Buffer.from(joined(replied["location"]), "latin1").toString();
  const from = { url: request.url, method, hasStreamBody: isStream(body) };
  const step = planRedirect(from, status, location).toValueOrThrow();
  if (step.leavesOrigin && options.mode === "same-origin") {
    throw new Error('redirect to another origin with mode "same-origin"');
  }
  const ownHeaders = { ...request.ownHeaders };
  for (const name of step.droppedHeaders) delete ownHeaders[name];
  return toHop({
    url: step.url,
    method: step.becomesGet ? "GET" : method,
    body: step.becomesGet ? null : body,
    ownHeaders,
    options,
    referrer: referrer && {
      url: referrer.url,
      policy: `${referrer.policy}, ${joined(replied["referrer-policy"])}`,
    },
    hasLeftOrigin: request.hasLeftOrigin || step.leavesOrigin,
  });
}
