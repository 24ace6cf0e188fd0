import type * as Undici from "undici";
import { patient } from "./patient-connector.ts";

const PROXY_SCHEMES = new Set(["http:", "https:"]);

/** The message does not quote the URL, which may hold a password. */
function checkProxyUrl(proxy: string | URL, name: string): string {
  const url = URL.parse(String(proxy));
  if (url && PROXY_SCHEMES.has(url.protocol)) return url.href;
  throw new TypeError(`${name} must be an http: or https: URL, such as http://proxy.example:3128`);
}

function proxyFromEnv(name: string): string {
  const value = process.env[name.toLowerCase()] || process.env[name];
  if (!value) return "";
  // curl, and so many a machine's setup, leaves the scheme out.
  return checkProxyUrl(value.includes("://") ? value : `http://${value}`, name);
}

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
  if (proxy === undefined) return new undici.Agent({ ...protocols, factory });

  const options = {
    ...protocols,
    factory,
    clientFactory: (origin: URL, given: Undici.Pool.Options) =>
      closingTunnels(factory(origin, given)),
    proxyTls: { timeout: 0 },
    requestTls: connecting,
  };
  if (proxy !== "env") {
    return new undici.ProxyAgent({ ...options, uri: checkProxyUrl(proxy, "proxy") });
  }
  const httpProxy = proxyFromEnv("HTTP_PROXY");
  const httpsProxy = proxyFromEnv("HTTPS_PROXY");
  return new undici.EnvHttpProxyAgent({ ...options, httpProxy, httpsProxy });
}
