import type { Dispatcher } from "undici";
import { DIRECT_HOOKS, DIRECT_SEND, type DirectSend } from "../client/send/direct-send.ts";
import { toNative } from "../client/send/reply.ts";
import { RequestError } from "../errors/errors.ts";
import { safeCause } from "../errors/safe-cause.ts";
import { refuseFailedStream } from "../hosts/node-streams.ts";
import { MAX_REDIRECTS } from "../http/redirect-rules.ts";
import type { Transport } from "../pipeline/send/send.ts";
import { createPool } from "./create-pool.ts";
import { decompress } from "./decompress.ts";
import { dispatch } from "./dispatch.ts";
import { withKnownBody } from "./files.ts";
import { chosenGlobalDispatcher } from "./global-dispatcher.ts";
import { fitForHttp2 } from "./http2-body.ts";
import { verified } from "./integrity.ts";
import { directHooks, toSerialized } from "./light-request.ts";
import { lightResponse } from "./light-response.ts";
import { loadUndici, type UndiciKit } from "./load-undici.ts";
import { isRedirect, redirected } from "./redirect.ts";
import { isLocalUrl, toWireRequest } from "./wire-request.ts";

/** The options of `nodeTransport`. */
export interface NodeTransportOptions {
  /**
   * An undici `Agent`, `ProxyAgent` or other dispatcher, for proxies, TLS and pool sizes.
   *
   * A call's own `dispatcher` comes before this one, and the global one comes last. A global `new
   * Agent()` with no options counts as none. A dispatcher keeps its limit for connecting, 10
   * seconds by default, as does the one behind `NODE_USE_ENV_PROXY`. undici's 300 seconds of
   * silence are lifted, except in a `RetryAgent`, a wrapper or one with a `factory`: set
   * `headersTimeout` and `bodyTimeout` to 0 there.
   */
  dispatcher?: { dispatch(options: never, handler: never): boolean } | undefined;
  /**
   * A proxy's URL, or `"env"` to follow `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`.
   *
   * The addresses are read at the first call, and a lower-case variable wins unless it is empty.
   * `NO_PROXY` is `*` or a list such as `example.com,localhost:8080,::1,10.0.0.0/8`, where a name
   * covers its subdomains. HTTPS falls back on `HTTP_PROXY`, and `ALL_PROXY` is not read. A SOCKS
   * proxy fails the calls that would use it. A 407 is not retried.
   */
  proxy?: "env" | (string & {}) | URL | undefined;
  /**
   * Whether to offer HTTP/2 to `https:` servers, as undici does by default from version 8. Over it,
   * undici can fail a write that the server did run, when the server retires the connection. A
   * dispatcher of your own decides for itself.
   *
   * Over HTTP/2, `statusText` is empty, and undici 7 garbles headers that are not ASCII, so a
   * Location that is not percent-encoded can lead to the wrong URL.
   */
  http2?: boolean | undefined;
  /**
   * Sends a call's `host` header, which is otherwise dropped, as by `fetch`. It does not follow a
   * redirect to another origin. Over TLS it is also the name that the certificate must have, except
   * through `proxy`, where that stays the URL's.
   */
  sendHost?: boolean | undefined;
}

let undici: UndiciKit | undefined;
let loading: Promise<UndiciKit> | undefined;
let sharedPool: Dispatcher | undefined;

/**
 * Makes a value for the `fetch` option that sends through undici's dispatcher.
 *
 * - Middleware gets a light stand-in for a `Response`. Asking for more than its status, URL and
 *   headers makes a real one, which is slower, as `onResponse` and `reject` do.
 * - With `integrity`, middleware sees the bytes before a mismatch fails the read. A stream, `as:
 *   "response"` and a function for `as` wait for the whole body, and hold it with no limit.
 * - The options of other runtimes are ignored, with one warning for `agent`, `tls`, `unix` and a
 *   call's `proxy`.
 * - undici before 7.19.2 misreads headers that are not ASCII.
 *
 * @example
 * createClient({ fetch: nodeTransport({ proxy: "env" }) });
 */
export function nodeTransport({
  dispatcher: own,
  proxy,
  http2,
  sendHost = false,
}: NodeTransportOptions = {}): Transport {
  let pool: Dispatcher | undefined;
  const chooseDispatcher = (kit: UndiciKit): unknown => {
    if (proxy !== undefined) {
      if (own) throw new TypeError("nodeTransport takes a proxy or a dispatcher, not both");
      return (pool ??= createPool(kit, proxy, http2));
    }
    const chosen = own ?? chosenGlobalDispatcher(kit);
    if (chosen) return chosen;
    if (http2 !== undefined) return (pool ??= createPool(kit, undefined, http2));
    return (sharedPool ??= createPool(kit, undefined, undefined));
  };

  const sendDirectly = async (
    given: Parameters<DirectSend>[0],
    init: RequestInit & { dispatcher?: unknown; as?: unknown },
    signal: Parameters<DirectSend>[2],
    isWrapped = false,
  ): ReturnType<DirectSend> => {
    undici ??= await (loading ??= loadUndici());
    if (isLocalUrl(given.url)) return fetch(given.url, { method: given.method });
    if (given.body) refuseFailedStream(given.body);
    let request, dispatcher;
    try {
      dispatcher = (init.dispatcher ?? chooseDispatcher(undici)) as Dispatcher;
      const converting = withKnownBody(given);
      request = toWireRequest(converting ? await converting : given, init, sendHost);
      if (typeof dispatcher.dispatch !== "function") throw new TypeError("invalid dispatcher");
    } catch (thrown) {
      throw new RequestError(safeCause(thrown));
    }
    request = fitForHttp2(request, dispatcher, http2);
    let reply = await dispatch(dispatcher, request, signal);
    let redirects = 0;
    while (isRedirect(reply, init.redirect) && init.redirect !== "manual") {
      void reply.body.cancel();
      if (init.redirect === "error") throw new Error("unexpected redirect");
      if (++redirects > MAX_REDIRECTS) throw new Error("redirect count exceeded");
      request = redirected(request, reply);
      reply = await dispatch(dispatcher, request, signal);
    }

    const { status, headers } = reply;
    const coding = headers["content-encoding"];
    let body = null;
    if (request.method === "HEAD" || status === 204 || status === 205 || status === 304) {
      // Waiting for the end frees the connection. Only a 205 can wrongly carry a body.
      if (status !== 205) await reply.body.read().catch(() => {});
      void reply.body.cancel();
    } else body = coding ? decompress(reply.body, String(coding)) : reply.body;

    const { integrity } = request.options;
    if (integrity) body = await verified(body, integrity, status, isWrapped ? undefined : init);
    return lightResponse(reply, body, request, redirects > 0);
  };

  // For a wrapper, or a caller that is not the pipeline.
  const transport: Transport = async (url, init = {}) => {
    const request = toSerialized(url, init);
    return toNative(await sendDirectly(request, init, init.signal ?? undefined, true));
  };
  return Object.assign(transport, {
    [DIRECT_SEND]: sendDirectly,
    [DIRECT_HOOKS]: directHooks(sendDirectly),
  });
}
