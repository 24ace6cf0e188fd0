import type { Middleware, OutgoingRequest, Send } from "./middleware.ts";

// Registered, so that middleware from the CommonJS build is heard by a client from the ES build.
export const LAST_STEP: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.last-step");

/** A request whose sender has work to do next to the transport, unseen by middleware further in. */
export interface RequestWithLastStep extends OutgoingRequest {
  [LAST_STEP]?: Middleware;
}

export const withLastStep =
  (transport: Send): Send =>
  (request: RequestWithLastStep) =>
    (request[LAST_STEP]?.(transport) ?? transport)(request);
