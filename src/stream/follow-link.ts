import type { ScopedOptions } from "../client/scope.ts";
import { encodeQuery } from "../pipeline/encode-query.ts";
import type { QueryInput } from "../pipeline/options.ts";
import type { Lease } from "./lease.ts";

/** The options that cannot carry a credential. Headers, queries, hooks and middleware all can. */
const HARMLESS =
  /^(timeout|attemptTimeout|idleTimeout|retry|maxBytes|signal|fetch|dispatcher|schema|errorSchema|parseJson|parseError|errorMessage|reject|mapError|onRetry|onSuccess|onError)$/;

// A caller's own fetch may take relative URLs where there is no page.
const PLACEHOLDER_ORIGIN = "http://relative.invalid";

export const toAbsolute = (url: string): URL =>
  new URL(url, globalThis.location?.href ?? PLACEHOLDER_ORIGIN);

/** Points a call at `link`. Throws if that leaves the origin `home` without leave to. */
export function followLink({ plan, options }: Lease, link: URL, home: string): void {
  plan.route = link.origin === PLACEHOLDER_ORIGIN ? link.pathname + link.search : link.href;
  if (link.origin !== home) {
    if (!options.allowOtherOrigins) throw new Error("the next page is on another origin");
    for (const name in options)
      if (!HARMLESS.test(name)) delete options[name as keyof ScopedOptions];
    options.credentials = "omit";
    plan.method = "GET";
    return;
  }
  // The link is the whole address. Of a client's query, only what the link lacks is added.
  const inherited = new URLSearchParams(`${options.baseUrl ?? ""}`.split("?")[1]);
  const { query = {}, serializeQuery = encodeQuery } = options;
  const pairs = [...inherited, ...new URLSearchParams(`${serializeQuery(query as {})}`)];
  options.query = pairs.filter(([name]) => !link.searchParams.has(name));
  options.baseUrl = options.params = options.serializeQuery = undefined;
}

/** Takes out of the URL's own query the names that `query` is to replace. */
export function dropFromRoute({ plan }: Lease, query: QueryInput): void {
  const replaced = encodeQuery(query);
  plan.route = `${plan.route}`.replace(/\?([^#]*)/, (_, search: string) => {
    const kept = search
      .split("&")
      .filter((pair) => ![...new URLSearchParams(pair).keys()].some((name) => replaced.has(name)));
    return kept.length ? `?${kept.join("&")}` : "";
  });
}
