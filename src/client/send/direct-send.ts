import { RequestError } from "../../errors/errors.ts";
import type { Transport } from "../../pipeline/send/send.ts";
import type { HeadersInput } from "../../pipeline/serialize/header-record.ts";
import type { SerializedRequest } from "../../pipeline/serialize/request.ts";
import type { Abortable } from "../../pipeline/timeout/cancellation.ts";
import { checkHeaders } from "../serialize/headers.ts";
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

/** A `fetch` that may offer a direct way to send, which is then used in its place. */
export type DirectTransport = Transport & { readonly [DIRECT_SEND]?: DirectSend };

/** Turns fetch's arguments into a request to send directly. Throws a RequestError for a bad header. */
export function toSerialized(
  url: string,
  { method = "GET", headers, body }: RequestInit,
): SerializedRequest {
  try {
    return { method, url: `${url}`, headers: checkHeaders(headers as HeadersInput), body };
  } catch (thrown) {
    throw new RequestError(thrown);
  }
}
