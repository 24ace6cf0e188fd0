import { Deadline } from "../../pipeline/timeout/deadline.ts";

/** One try's request, as hooks and middleware see it. Its other fields go to `fetch` as they are. */
export interface OutgoingRequest extends Omit<RequestInit, "method" | "headers" | "signal"> {
  /** The URL, with the base, the parameters and the query in place. */
  url: string;
  headers: Headers;
  readonly method: string;
  /** Aborted when the try runs out of time or the caller gives up. */
  readonly signal: AbortSignal;
  /** The URL as the caller wrote it, such as `/users/{id}`. */
  readonly route: string;
  /** The number of this try, from 1. */
  readonly attempt: number;
}

/** Sends a request. It rejects with a NetworkError when the connection fails. */
export type Send = (request: OutgoingRequest) => Promise<Response>;

/** Wraps each try. It may change the request or the response, and call `next` any number of times. */
export type Middleware = (next: Send) => Send;

// Registered, so that a cache from the CommonJS build hears from a client from the ES build.
export const ON_SEND: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.on-send");

/** A request whose sender wants to know what middleware further in makes of it. */
export interface WatchedRequest extends OutgoingRequest {
  /** `undefined` says that the answer is for one user, whatever is sent. */
  [ON_SEND]?(sent: OutgoingRequest | undefined, outcome?: Promise<{ error?: unknown }>): void;
}

export const DEADLINE: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.deadline");

/** A request as our own middleware sees it. A copy of it keeps the deadline of its try. */
export interface TimedRequest extends OutgoingRequest {
  [DEADLINE]?: Deadline;
}
