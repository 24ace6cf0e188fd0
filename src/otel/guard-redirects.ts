import type { Middleware, OutgoingRequest } from "../client/send/middleware.ts";
import { atEachHop, copyOf, isHop } from "../http/journey.ts";

/** Whether a request may carry the context. */
export type Allows = (request: OutgoingRequest) => boolean;

/** Pages and their workers have this global, and the runtimes of servers do not. */
const hidesRedirects = (): boolean => "isSecureContext" in globalThis;

/** Whether the call ends as it would have if we follow its redirects in the transport's place. */
function canTakeOver(request: OutgoingRequest): boolean {
  const { redirect, mode, integrity } = request;
  if ((redirect ?? "follow") !== "follow") return false;
  // fetch would check the hash against a redirect's body, and it alone keeps the rules of a mode.
  if (integrity || (mode ?? "cors") !== "cors") return false;
  return !hidesRedirects();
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
      // A fetch that takes no notice of `redirect: "manual"` has followed it already.
      (response) => response,
    );
    return (request) => (isHop(request) || canTakeOver(request) ? follow : send)(request);
  };
}
