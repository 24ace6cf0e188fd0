import { encodeQuery, queryPairs } from "../client/serialize/encode-query.ts";
import type { QueryInput } from "../pipeline/serialize/add-query.ts";
import type { StreamCall } from "./source.ts";

/** The options that cannot carry a credential. Headers, queries, hooks and middleware all can. */
const HARMLESS =
  /^(timeout|attemptTimeout|idleTimeout|retry|maxBytes|signal|fetch|dispatcher|schema|errorSchema|parseJson|parseError|errorMessage|reject|mapError|onRetry|onSuccess|onError)$/;

// A caller's own fetch may take relative URLs where there is no page.
const PLACEHOLDER_ORIGIN = "http://relative.invalid";

export const toAbsolute = (url: string): URL =>
  new URL(url, globalThis.location?.href ?? PLACEHOLDER_ORIGIN);

/** Points a call at `link`. Throws if that leaves the origin `home` without leave to. */
export function followLink(call: StreamCall, link: URL, home: string | undefined): StreamCall {
  const { options } = call;
  const route = link.origin === PLACEHOLDER_ORIGIN ? link.pathname + link.search : link.href;
  if (link.origin !== home) {
    if (!options.allowOtherOrigins) throw new Error("the next page is on another origin");
    const harmless = Object.fromEntries(
      Object.entries(options).filter(([name]) => HARMLESS.test(name)),
    );
    return {
      ...call,
      route,
      method: "GET",
      options: { ...harmless, credentials: "omit" },
    };
  }
  // The link is the whole address. Of a client's query, only what the link lacks is added.
  const inherited = new URLSearchParams(`${options.baseUrl ?? ""}`.split("?")[1]);
  const { query = {}, serializeQuery = encodeQuery } = options;
  const pairs = [...inherited, ...new URLSearchParams(`${serializeQuery(query as {})}`)];
  const lacking = pairs.filter(([name]) => !link.searchParams.has(name));
  return {
    ...call,
    route,
    options: {
      ...options,
      query: lacking,
      baseUrl: undefined,
      params: undefined,
      serializeQuery: undefined,
    },
  };
}

/** Takes out of the URL's own query the names that `query` is to replace. */
export function dropFromRoute(call: StreamCall, query: QueryInput): StreamCall {
  const replaced = new URLSearchParams(queryPairs(query));
  const route = call.route.replace(/\?([^#]*)/, (_, search: string) => {
    const kept = search
      .split("&")
      .filter((pair) => ![...new URLSearchParams(pair).keys()].some((name) => replaced.has(name)));
    return kept.length ? `?${kept.join("&")}` : "";
  });
  return { ...call, route };
}
