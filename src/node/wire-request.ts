import { isBlob, isStream, tagOf } from "../pipeline/serialize/body-kinds.ts";
import type { SerializedRequest } from "../pipeline/serialize/request.ts";
import { checkOptions, type FetchOptions } from "./check-options.ts";
import { referrerFor, type Referrer } from "./referrer.ts";

type WireHeaders = Record<string, string>;

/** A request in the form that a dispatcher takes, and what a redirect needs to make the next. */
export interface WireRequest {
  readonly url: URL;
  readonly method: string;
  readonly headers: WireHeaders;
  readonly body: unknown;
  /** The caller's headers and the body's type, without those that fetch adds at each hop. */
  readonly ownHeaders: Readonly<WireHeaders>;
  readonly options: FetchOptions;
  readonly referrer: Referrer | undefined;
  /** Whether a redirect has led to another origin, even if a later one led back. */
  readonly hasLeftOrigin: boolean;
}

const isConditional = (headers: WireHeaders): boolean =>
  "if-none-match" in headers ||
  "if-modified-since" in headers ||
  "if-match" in headers ||
  "if-unmodified-since" in headers ||
  "if-range" in headers;

function append(headers: WireHeaders, name: string, value: string): void {
  headers[name] = name in headers ? `${headers[name]}, ${value}` : value;
}

/** Adds the headers that Node's fetch adds to each hop. */
export function toHop(hop: Omit<WireRequest, "headers">): WireRequest {
  const { url, method, body, ownHeaders, options, hasLeftOrigin } = hop;
  const headers: WireHeaders = { accept: "*/*", "accept-language": "*", "user-agent": "node" };
  Object.assign(headers, ownHeaders);
  headers["sec-fetch-mode"] = options.mode;

  // A part of a compressed body cannot be inflated.
  if ("range" in headers) append(headers, "accept-encoding", "identity");
  headers["accept-encoding"] ??= url.protocol === "https:" ? "br, gzip, deflate" : "gzip, deflate";

  const { cache } = options;
  if (cache === "no-cache") headers["cache-control"] ??= "max-age=0";
  if (cache === "default" ? isConditional(headers) : cache === "no-store" || cache === "reload") {
    headers["pragma"] ??= "no-cache";
    headers["cache-control"] ??= "no-cache";
  }

  const referrer = hop.referrer && referrerFor(hop.referrer, url);
  if (referrer) append(headers, "referer", referrer.url);
  return { url, method, headers, body, ownHeaders, options, referrer, hasLeftOrigin };
}

/** The body for a dispatcher, and its type, which undici would not send over HTTP/2. */
function toWireBody(body: unknown): [body: unknown, type: string] {
  if (typeof body === "string") return [body, "text/plain;charset=UTF-8"];
  if (tagOf(body) === "URLSearchParams") {
    return [String(body), "application/x-www-form-urlencoded;charset=UTF-8"];
  }
  return [body, isBlob(body) ? body.type : ""];
}

/** Does what fetch does before it connects. Throws for a request that cannot be sent. */
export function toWireRequest(
  request: SerializedRequest,
  init: RequestInit,
  sendHost: boolean,
): WireRequest {
  const method = request.method.toUpperCase();
  const options = checkOptions(init, method);
  const url = URL.parse(request.url);
  if (!url) throw new TypeError("invalid URL, or relative with no baseUrl");
  if (url.protocol !== "http:" && url.protocol !== "https:") {
    throw new TypeError(`surefetch/node sends only http and https, not ${url.protocol}`);
  }
  if (url.username || url.password) {
    throw new TypeError("a URL cannot hold credentials; send an authorization header");
  }

  let body: unknown = null;
  let ownHeaders = request.headers;
  // Headers that are passed on from an incoming request name the wrong host.
  if (!sendHost && "host" in ownHeaders) {
    const { host: _host, ...others } = ownHeaders;
    ownHeaders = others;
  }
  if (request.body != null) {
    if (method === "GET" || method === "HEAD") {
      throw new TypeError(`a ${method} cannot have a body`);
    }
    if (init.keepalive && isStream(request.body)) {
      throw new TypeError("a request with keepalive cannot have a stream as its body");
    }
    const [encoded, type] = toWireBody(request.body);
    body = encoded;
    if (type && !("content-type" in ownHeaders))
      ownHeaders = { "content-type": type, ...ownHeaders };
  }
  const referrer = options.referrer
    ? { url: options.referrer, policy: options.referrerPolicy }
    : undefined;
  return toHop({ url, method, body, ownHeaders, options, referrer, hasLeftOrigin: false });
}

/** Whether fetch answers this URL from memory. */
export const isLocalUrl = (url: string): boolean => /^(data|blob):/i.test(url);
