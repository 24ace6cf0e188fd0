import { explainNetworkError } from "../client/send/explain-failure.ts";
import type { OutgoingRequest, Send } from "../client/send/middleware.ts";
import { bodyOf, discard } from "../client/send/reply.ts";
import type { NetworkError } from "../errors/errors.ts";
import {
  CREDENTIAL_HEADERS,
  isRedirectStatus,
  MAX_REDIRECTS,
  planRedirect,
  type RedirectStep,
} from "./redirect-rules.ts";
import { isStream } from "../pipeline/serialize/body-kinds.ts";
import { redirectedResponse } from "./redirected-response.ts";

/** What the hops of one try have in common. */
export interface Journey {
  /** The request as it reached the loop. */
  readonly first: OutgoingRequest;
  /** The headers that belong to the first origin. Middleware adds to them on the first hop. */
  readonly privateHeaders: Set<string>;
  /** It stays true on a way back, since the other origin chose where that leads. */
  hasLeftOrigin: boolean;
}

/** Sends one request of a journey. */
export type SendHop = (request: OutgoingRequest, journey: Journey) => Promise<Response>;

// Registered, so that middleware from the CommonJS build and from the ES build share a loop.
const JOURNEY: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.journey");

type Hop = OutgoingRequest & { [JOURNEY]?: Journey; duplex?: string };

export const isHop = (request: OutgoingRequest): boolean => JOURNEY in request;

const HIDDEN = "redirect to a URL that this runtime hides";
const FOLLOWED = 'redirect of the request was followed by a fetch that ignores redirect: "manual"';

const refusal = (cause: Error, { method, url, attempt }: OutgoingRequest): NetworkError =>
  explainNetworkError(cause, { method, url, attempts: attempt });

export const copyOf = (request: OutgoingRequest): OutgoingRequest => ({
  ...request,
  headers: new Headers(request.headers),
});

/** Servers write a location in UTF-8, and most runtimes give it with a character for each byte. */
function decodeLocation(location: string): string {
  try {
    return decodeURIComponent(escape(location));
  } catch {
    return location;
  }
}

function take(step: RedirectStep, last: Hop): Hop {
  const next: Hop = { ...copyOf(last), url: step.url.href };
  for (const name of step.droppedHeaders) next.headers.delete(name);
  if (!step.becomesGet) return next;
  const { body: _body, duplex: _duplex, ...bodiless } = next;
  return { ...bodiless, method: "GET" };
}

/** Ends a journey whose redirect the runtime hid, or followed without being asked to. */
type OnUnseen = (response: Response, first: OutgoingRequest) => Response | Promise<Response>;

const refuseUnseen: OnUnseen = ({ redirected }, first) => {
  throw refusal(new Error(redirected ? FOLLOWED : HIDDEN), first);
};

async function travel(
  first: OutgoingRequest,
  sendHop: SendHop,
  onUnseen: OnUnseen,
): Promise<Response> {
  const journey = { first, privateHeaders: new Set(CREDENTIAL_HEADERS), hasLeftOrigin: false };
  const mode = first.redirect ?? "follow";
  // "manual" asks for the redirect itself, and any unknown mode is for fetch to refuse.
  if (mode !== "follow" && mode !== "error") return sendHop(first, journey);

  let request: Hop = { ...copyOf(first), redirect: "manual", [JOURNEY]: journey };
  for (let redirects = 0; ; redirects++) {
    // A copy, so that what is added for one hop is not carried to the next.
    const response = await sendHop(copyOf(request), journey);
    if (response.type === "opaqueredirect" || response.redirected) return onUnseen(response, first);
    const isRedirect = isRedirectStatus(response.status);
    if (isRedirect && mode === "error") throw refusal(new Error("unexpected redirect"), first);
    const location = isRedirect ? response.headers.get("location") : null;
    if (location === null) return redirects ? redirectedResponse(response, request.url) : response;

    discard(bodyOf(response));
    if (redirects === MAX_REDIRECTS) throw refusal(new Error("redirect count exceeded"), first);
    const url = new URL(response.url || request.url, globalThis.location?.href);
    const from = { url, method: request.method, hasStreamBody: isStream(request.body) };
    const step = planRedirect(from, response.status, decodeLocation(location));
    if (!step.ok) throw refusal(step.error, first);
    journey.hasLeftOrigin ||= step.value.leavesOrigin;
    request = take(step.value, request);
  }
}

/**
 * Calls `sendHop` for a request and for each redirect of it. The outermost middleware that uses
 * this runs the loop, and those further in join its journey.
 */
export const atEachHop =
  (sendHop: SendHop, onUnseen: OnUnseen = refuseUnseen): Send =>
  (request: Hop) => {
    const journey = request[JOURNEY];
    return journey ? sendHop(request, journey) : travel(request, sendHop, onUnseen);
  };
