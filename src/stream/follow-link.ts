import { queryText } from "../client/serialize/build-url.ts";
import { nameOf, rawPairs } from "../client/serialize/raw-query.ts";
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
  const [, baseQuery = ""] = /^[^#?]*\?([^#]*)/.exec(`${options.baseUrl ?? ""}`.trim()) ?? [];
  const pairs = [...rawPairs(baseQuery), ...rawPairs(queryText(options))];
  const linked = new Set(link.searchParams.keys());
  const lacking = pairs.filter((pair) => !linked.has(nameOf(pair))).join("&");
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
  const replaced = new Set(rawPairs(queryText({ ...call.options, query })).map(nameOf));
  const route = call.route.replace(/\?([^#]*)/, (_, search: string) => {
    const kept = rawPairs(search).filter((pair) => !replaced.has(nameOf(pair)));
    return kept.length ? `?${kept.join("&")}` : "";
  });
  return { ...call, route };
}
