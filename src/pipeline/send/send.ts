import { HttpError } from "../../errors/errors.ts";
import { err, ok } from "../../result/result.ts";
import { messageOf } from "../../result/to-error.ts";
import { decodeJsonText } from "../parse/decode-text.ts";
import { headerOf } from "../parse/header-of.ts";
import { openBody, readBody, type ChunkSource } from "../parse/read-body.ts";
import { longestDelay, toDelay } from "../retry/retry-after.ts";
import type { SerializedRequest } from "../serialize/request.ts";
import type { Call, Stage } from "../stage.ts";
import { findRefusal, toNetworkError } from "./network-error.ts";

/** `fetch`, or a function like it. `init` holds all of the call's options. */
export type Transport = (url: string, init: RequestInit) => Response | Promise<Response>;

/** Makes each field optional, also under `exactOptionalPropertyTypes`. */
export type Optional<T> = { [K in keyof T]?: T[K] | undefined };

/** The options of `send`: those of `fetch`, which it passes on. */
export interface SendOptions extends Optional<
  Omit<RequestInit, "method" | "body" | "headers" | "dispatcher">
> {
  /**
   * Sends in place of the global `fetch`.
   *
   * It may be given a relative URL. Without this option, the global is looked up at each call, so a
   * mock that is installed later takes effect.
   */
  fetch?: Transport | undefined;
  /** Not by Node's own type, which no other version of undici fits. */
  dispatcher?: unknown;
  next?: unknown;
  cf?: unknown;
}

/** Stands in for the page's address, where a relative URL is left for `fetch` to resolve. */
export const ANY_ORIGIN = "http://localhost";

export const ERROR_BODY_LIMIT: number = 2 ** 20;

/** Reads a failed reply's body. The status is the news, so a cut or broken body does not hide it. */
export async function readErrorBody(
  source: ChunkSource,
  { headers }: Response,
  { deadline }: Call,
): Promise<string> {
  const [bytes] = await readBody(source, ERROR_BODY_LIMIT, deadline);
  return decodeJsonText(bytes.subarray(0, ERROR_BODY_LIMIT), headers)[0];
}

async function toHttpError(reply: Response, call: Call): Promise<HttpError> {
  const { status, statusText, headers } = reply;
  const body = await readErrorBody(openBody(reply), reply, call);
  let data;
  try {
    data = JSON.parse(body);
  } catch {
    // An error's body need not be JSON.
  }
  const retryAfter = longestDelay(headerOf(headers, "retry-after"), (text) =>
    toDelay(text, headers),
  );
  return new HttpError(status, statusText, body, call, headers, data, retryAfter);
}

/** Sends the request, and gives the reply with its body unread. Outside 2xx, that is an HttpError. */
export const send: Stage<SerializedRequest, Response, SendOptions> = async (request, call) => {
  const { options, deadline } = call;
  const init: RequestInit = Object.assign({ duplex: "half" }, options as object, request, {
    signal: deadline.signal,
  });
  let reply;
  try {
    reply = await (options.fetch ?? fetch)(request.url, init);
  } catch (thrown) {
    // A relative URL is to blame only if fetch says so, since a page or a stand-in can take one.
    const base = /url/i.test(messageOf(thrown)) ? undefined : ANY_ORIGIN;
    return err(findRefusal(request.url, base, init, call) ?? toNetworkError(thrown, call));
  }
  return reply.ok ? ok(reply) : err(await toHttpError(reply, call));
};
