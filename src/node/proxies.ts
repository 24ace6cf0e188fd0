import type { Dispatcher } from "undici";
import { RequestError } from "../errors/errors.ts";
import { parseNoProxy } from "./no-proxy.ts";

/** A proxy, in the terms of undici's `ProxyAgent`. */
export interface ProxyAddress {
  readonly uri: string;
  /** The value of `Proxy-Authorization`. */
  readonly token?: string;
}

const PROXY_SCHEMES = new Set(["http:", "https:"]);

/** A character for each byte. A `%` that begins no escape stands for itself, as it does for curl. */
const percentDecode = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** The message does not quote the URL, which may hold a password. */
export function parseProxy(proxy: string | URL, name: string): ProxyAddress {
  const url = URL.parse(String(proxy));
  if (!url || !PROXY_SCHEMES.has(url.protocol)) {
    throw new TypeError(
      `${name} must be an http: or https: URL, such as http://proxy.example:3128`,
    );
  }
  const { origin: uri, username, password } = url;
  if (!username && !password) return { uri };
  // undici would send nothing unless there were both.
  return { uri, token: `Basic ${btoa(percentDecode(`${username}:${password}`))}` };
}

/** Lower case comes first, and an empty variable counts as none. */
const variable = (name: string): string =>
  process.env[name.toLowerCase()] || process.env[name] || "";

/**
 * Sends each request, and so each redirect, where the proxy variables say. `poolFor` makes the pool
 * for a proxy, or for none. A bad variable fails only the requests that would go by it.
 */
export function followingEnv(poolFor: (proxy?: ProxyAddress) => Dispatcher): Dispatcher {
  const direct = poolFor();

  function poolNamedBy(name: string): (() => Dispatcher) | undefined {
    const value = variable(name);
    if (!value) return undefined;
    // curl, and so many a machine's setup, leaves the scheme out.
    const url = value.includes("://") ? value : `http://${value}`;
    let pool: Dispatcher | undefined;
    return () => {
      try {
        return (pool ??= poolFor(parseProxy(url, name)));
      } catch (thrown) {
        throw new RequestError(thrown);
      }
    };
  }
  const forHttp = poolNamedBy("HTTP_PROXY");
  const forHttps = poolNamedBy("HTTPS_PROXY") ?? forHttp;

  let list = "";
  let isExempt = parseNoProxy(list);
  function choose(url: URL): Dispatcher {
    const latest = variable("NO_PROXY");
    if (latest !== list) isExempt = parseNoProxy((list = latest));
    const proxied = url.protocol === "https:" ? forHttps : forHttp;
    return proxied && !isExempt(url) ? proxied() : direct;
  }

  const dispatch: Dispatcher["dispatch"] = (options, handler) =>
    choose(new URL(options.origin!)).dispatch(options, handler);
  // The transport calls nothing else.
  return { dispatch } as Dispatcher;
}
