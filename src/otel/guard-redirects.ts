import type { Middleware, OutgoingRequest } from "../client/send/middleware.ts";
import { atEachHop, copyOf, isHop } from "../http/journey.ts";

/** Whether a request may carry the context. */
export type Allows = (request: OutgoingRequest) => boolean;

const isRead = ({ method }: OutgoingRequest): boolean => method === "GET" || method === "HEAD";

/** Pages and their workers have this global, and the runtimes of servers do not. */
const hidesRedirects = (): boolean => "isSecureContext" in globalThis;

/** Whether the call ends as it would have if we follow its redirects in the transport's place. */
function canTakeOver(request: OutgoingRequest): boolean {
  const { redirect, mode, integrity } = request;
  if ((redirect ?? "follow") !== "follow") return false;
  // fetch would check the hash against a redirect's body, and it alone keeps the rules of a mode.
  if (integrity || (mode ?? "cors") !== "cors") return false;
  return isRead(request) || !hidesRedirects();
}

/** Keeps the headers in `names` from each origin that a redirect leads to, unless `allows` says yes. */
export function guardRedirects(names: readonly string[], allows: Allows): Middleware {
  function withoutContext(request: OutgoingRequest): OutgoingRequest {
    const copy = copyOf(request);
    for (const name of names) copy.headers.delete(name);
    return copy;
  }

  return (send) => {
    const follow = atEachHop(
      (hop, { hasLeftOrigin }) => send(hasLeftOrigin && !allows(hop) ? withoutContext(hop) : hop),
      // A browser does not say where a redirect leads, so a read starts again, for it to follow.
      (response, first) =>
        !response.redirected && isRead(first) ? send(withoutContext(first)) : response,
    );
    return (request) => (isHop(request) || canTakeOver(request) ? follow : send)(request);
  };
}
