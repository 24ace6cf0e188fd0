import type * as Undici from "undici";
import { patient } from "./patient-connector.ts";
import { followingEnv, parseProxy, type ProxyAddress } from "./proxies.ts";

/** undici heeds a tunnel's signal only until the proxy answers, and the TLS handshake comes after. */
function closingTunnels(toProxy: Undici.Pool): Undici.Pool {
  const open = toProxy.connect.bind(toProxy);
  const connect = async (options: Undici.Dispatcher.ConnectOptions & { signal?: AbortSignal }) => {
    const tunnel = await open(options);
    const { signal } = options;
    signal?.addEventListener("abort", () => tunnel.socket.destroy(signal.reason));
    return tunnel;
  };
  return Object.assign(toProxy, { connect });
}

/** A dispatcher of our own, which has no time limits. Throws for a bad proxy. */
export function createPool(
  undici: typeof Undici,
  proxy: string | URL | undefined,
  http2: boolean | undefined,
): Undici.Dispatcher {
  // Left to undici unless it is given, since a server that speaks only HTTP/2 is reached on undici 8.
  const protocols = http2 === undefined ? {} : { allowH2: http2 };
  const connecting = { ...protocols, timeout: 0 };
  const factory = (origin: string | URL, options: Undici.Pool.Options): Undici.Pool => {
    // A proxy agent brings its connector. undici 8 turns HTTP/2 off for some pools.
    const { connect, allowH2 } = options;
    const connector =
      typeof connect === "function"
        ? connect
        : undici.buildConnector({ ...connecting, ...(allowH2 === false && { allowH2 }) });
    return new undici.Pool(origin, {
      ...options,
      headersTimeout: 0,
      bodyTimeout: 0,
      connect: patient(connector),
    });
  };
  const options = {
    ...protocols,
    factory,
    clientFactory: (origin: URL, given: Undici.Pool.Options) =>
      closingTunnels(factory(origin, given)),
    proxyTls: { timeout: 0 },
    requestTls: connecting,
  };
  const poolFor = (address?: ProxyAddress): Undici.Dispatcher =>
    address
      ? new undici.ProxyAgent({ ...options, ...address })
      : new undici.Agent({ ...protocols, factory });

  if (proxy === undefined) return poolFor();
  return proxy === "env" ? followingEnv(poolFor) : poolFor(parseProxy(proxy, "proxy"));
}
