import type { Transport } from "../../pipeline/send/send.ts";
import type { SerializedRequest } from "../../pipeline/serialize/request.ts";
import type { Abortable } from "../../pipeline/timeout/cancellation.ts";
import type { RootCall } from "../options.ts";
import type { OutgoingRequest } from "./middleware.ts";
import type { Reply } from "./reply.ts";

/**
 * Sends without fetch's Headers, AbortSignal and web streams, which cost more than the rest of a
 * call. `init` holds the options that fetch would get. It rejects with a RequestError if it refuses.
 */
export type DirectSend = (
  request: SerializedRequest,
  init: object,
  signal: Abortable | undefined,
) => Promise<Reply>;

// Registered, so that a transport from the CommonJS build serves a client from the ES build.
export const DIRECT_SEND: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.port");

/** The same savings for a request that goes through hooks and middleware on its way. */
export interface DirectHooks {
  /** Stands in for the pipeline's own `toOutgoing`. */
  toOutgoing(request: SerializedRequest, call: RootCall): OutgoingRequest;
  /** Sends that request, or whatever has been made of it. */
  send(request: OutgoingRequest, call: RootCall): Promise<Reply>;
}

export const DIRECT_HOOKS: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.direct-hooks");

/** A `fetch` that may offer a direct way to send, which is then used in its place. */
export type DirectTransport = Transport & {
  readonly [DIRECT_SEND]?: DirectSend;
  readonly [DIRECT_HOOKS]?: DirectHooks;
};
