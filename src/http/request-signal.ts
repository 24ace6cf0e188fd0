import { DEADLINE, type OutgoingRequest, type TimedRequest } from "../client/send/middleware.ts";
import type { Abortable } from "../pipeline/timeout/cancellation.ts";

export const UNMADE: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.unmade");

/** The parts of a request that a transport makes only when they are read. */
export interface Unmade {
  /** A copy of the request has this field too, but parts of its own. */
  readonly owner: OutgoingRequest;
  /** What `signal` stands for, or is. */
  abortable: Abortable;
}

/** Aborts with the request's signal. Unlike reading that, it makes no AbortSignal. */
export function abortableOf(request: OutgoingRequest & { [UNMADE]?: Unmade }): Abortable {
  const unmade = request[UNMADE];
  return unmade?.owner === request ? unmade.abortable : request.signal;
}

/** Milliseconds until the request's try ends. */
export const timeLeftOf = (request: TimedRequest): number =>
  request[DEADLINE]?.timeLeft() ?? Infinity;
