import { encodeQuery } from "../pipeline/encode-query.ts";
import { notify } from "../pipeline/notify.ts";
import type { HeadersInput, QueryInput, RetryOptions } from "../pipeline/options.ts";
import type { ScopedOptions } from "./scope.ts";

type Callback = (...args: unknown[]) => unknown;

/** Headers by lower-case name. A removed one stays, as `undefined`, to hide the inherited one. */
export function headerMap(input: HeadersInput | undefined): Map<string, unknown> {
  const headers = new Map<string, unknown>();
  if (!input) return headers;
  for (const [name, value] of Symbol.iterator in input
    ? (input as Headers)
    : Object.entries(input)) {
    const key = name.toLowerCase();
    const earlier = headers.get(key);
    headers.set(key, earlier === undefined || value === undefined ? value : `${earlier}, ${value}`);
  }
  return headers;
}

function queryRecord(query: QueryInput): object {
  if (!(Symbol.iterator in Object(query))) return query as object;
  const pairs = encodeQuery(query);
  return Object.fromEntries([...pairs.keys()].map((name) => [name, pairs.getAll(name)]));
}

const retryRules = (retry: number | false | RetryOptions): RetryOptions =>
  typeof retry === "object" ? retry : { limit: Number(retry) };

const inTurn =
  (first: Callback, second: Callback): Callback =>
  async (...args) => {
    await first(...args);
    await second(...args);
  };

const toBoth =
  (first: Callback, second: Callback): Callback =>
  (...args) => {
    void notify(first, ...args);
    void notify(second, ...args);
  };

/** How an option combines with an inherited one. The others replace it. */
const combiners: Record<string, (inherited: never, own: never) => unknown> = {
  headers: (inherited: HeadersInput, own: HeadersInput) =>
    new Map([...headerMap(inherited), ...headerMap(own)]),
  query: (inherited: QueryInput, own: QueryInput) => ({
    ...queryRecord(inherited),
    ...queryRecord(own),
  }),
  params: (inherited: object, own: object) => ({ ...inherited, ...own }),
  retry: (inherited: RetryOptions, own: RetryOptions) => ({
    ...retryRules(inherited),
    ...retryRules(own),
  }),
  middleware: (inherited: unknown[], own: unknown[]) => [...inherited, ...own],
  onRequest: inTurn,
  onResponse:
    (first: Callback, second: Callback) => async (response: Response, request: unknown) => {
      // Each hook may read the body.
      const copy = response.clone();
      try {
        await first(copy, request);
      } finally {
        if (!copy.body?.locked) copy.body?.cancel().catch(() => {});
      }
      await second(response, request);
    },
  onRetry: toBoth,
  onSuccess: toBoth,
  onError: toBoth,
};

/** Lays each set of options over those before it. An `undefined` option changes nothing. */
export function mergeOptions(layers: readonly (ScopedOptions | undefined)[]): ScopedOptions {
  const merged: Record<string, unknown> = {};
  for (const layer of layers as readonly Record<string, unknown>[]) {
    for (const name in layer) {
      const own = layer[name];
      if (own === undefined || name === "__proto__") continue;
      const combine = own !== null && merged[name] != null && Object.hasOwn(combiners, name);
      merged[name] = combine ? combiners[name]!(merged[name] as never, own as never) : own;
    }
  }
  return merged;
}
