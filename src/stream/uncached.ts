import type { AllOptions } from "../client/options.ts";

/** These runtimes have no CORS, and may ignore the `cache` option or throw at it. */
const WANTS_A_HEADER = /^(Bun|Deno|Cloudflare-Workers)\b/;

/**
 * The options that send `headers` and ask that no HTTP cache answer. A browser must be left to add
 * `Cache-Control` itself, since one of ours would cost a preflight.
 */
export const uncached = (headers: Record<string, string>): AllOptions =>
  WANTS_A_HEADER.test(globalThis.navigator?.userAgent ?? "")
    ? { headers: { ...headers, "cache-control": "no-cache" } }
    : { headers, cache: "no-store" };
