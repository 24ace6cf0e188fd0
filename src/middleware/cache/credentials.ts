import {
  ON_SEND,
  type Middleware,
  type OutgoingRequest,
  type Send,
  type WatchedRequest,
} from "../../client/send/middleware.ts";
import { isHop } from "../hops.ts";

// A cache tells users apart by the request that it is given, and middleware further in can send
// another. So an answer is for other callers too only if the transport was seen to send that one.

// Registered, so that middleware from the CommonJS build and from the ES build know each other.
const IS_PERSONAL: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.personal");

/** The headers of tracing and of revalidation, which say nothing of who is asking. */
const IMPERSONAL_HEADER =
  /trace|^(x-)?b3\b|^x-datadog-|(request|correlation)-id$|^if-(none-match|modified-since)$|^cache-control$/;

/**
 * Declares that a middleware speaks for a user, even while it adds nothing to a request: a reply to
 * an empty cookie jar may begin a session.
 */
export function personal(middleware: Middleware): Middleware {
  const declared: Middleware = (next) => {
    const send = middleware(next);
    return (request: WatchedRequest) => {
      request[ON_SEND]?.(undefined);
      return send(request);
    };
  };
  return Object.assign(declared, { [IS_PERSONAL]: true });
}

/** Whether a middleware that is listed after `cache` has yet to say whose call this is. */
export function hasPersonalAfter(cache: Middleware, list: readonly Middleware[] = []): boolean {
  const place = list.lastIndexOf(cache);
  return place >= 0 && list.slice(place + 1).some((inner) => IS_PERSONAL in inner);
}

const tellingHeaders = ({ headers }: OutgoingRequest): string[] =>
  [...new Headers(headers)]
    .filter(([name]) => !IMPERSONAL_HEADER.test(name))
    .map((header) => header.join(":"));

/** Whether the answer to a request may go to others who ask the same. */
export interface Sharing {
  mayShare: boolean;
}

/** Sends a request, and records in `sharing` whether its reply or failure is that request's own. */
export async function sendWatched(
  request: WatchedRequest,
  next: Send,
  sharing: Sharing,
): Promise<Response> {
  const { url, credentials, [ON_SEND]: tellOuterCache } = request;
  const asked = tellingHeaders(request);
  let wasSent = false;
  let wasChanged = false;
  const failures: unknown[] = [];

  function isAsAsked(sent: OutgoingRequest): boolean {
    const headers = tellingHeaders(sent);
    if (sent.credentials !== credentials || headers.some((one) => !asked.includes(one)))
      return false;
    // A redirect leads to another URL, and may leave headers behind.
    return (wasSent && isHop(sent)) || (sent.url === url && headers.length === asked.length);
  }

  const watched: WatchedRequest = {
    ...request,
    headers: new Headers(request.headers),
    [ON_SEND](sent, outcome) {
      tellOuterCache?.(sent, outcome);
      wasChanged ||= !sent || !isAsAsked(sent);
      wasSent = true;
      outcome?.then(
        ({ error }) => failures.push(error),
        () => {},
      );
    },
  };
  sharing.mayShare = false;
  try {
    const response = await next(watched);
    sharing.mayShare = wasSent && !wasChanged;
    return response;
  } catch (thrown) {
    // What a middleware throws, such as a failed sign-in, may be about its user.
    sharing.mayShare = !wasChanged && failures.includes(thrown);
    throw thrown;
  } finally {
    if (!sharing.mayShare) tellOuterCache?.(undefined);
  }
}
