import type { OutgoingRequest, Send } from "../client/send/middleware.ts";

// Registered, so that pieces from the ES and CommonJS builds work together.
export const REFUSAL_AHEAD: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.refusal-ahead");

/** Gives the error that a request would be refused with now, if any. It changes nothing. */
export type Foresee = (request: OutgoingRequest) => Error | undefined;

/** A `next` that can tell the middleware before it not to spend anything on a request. */
export type ForeseeingSend = Send & { [REFUSAL_AHEAD]?: Foresee | undefined };

export function withForesight(foresee: Foresee | undefined, send: ForeseeingSend): Send {
  send[REFUSAL_AHEAD] = foresee;
  return send;
}
