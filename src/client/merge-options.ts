import type { HeadersInput } from "../pipeline/serialize/header-record.ts";
import { whenReady } from "../result/awaitable.ts";
import { mergeQuery } from "./merge-query.ts";
import { logRejection, notify } from "./notify.ts";
import type { AllOptions, RetryOptions } from "./options.ts";
import { toRetryOptions } from "./retry/with-retry-rules.ts";
import { runRequestHook } from "./send/from-request.ts";
import type { OutgoingRequest } from "./send/middleware.ts";
import { discard } from "./send/reply.ts";
import { headerMap } from "./serialize/headers.ts";
import { isOpaque } from "./serialize/plain-value.ts";

type Callback = (...args: unknown[]) => unknown;

const toBoth =
  (first: Callback, second: Callback): Callback =>
  (...args) => {
    try {
      logRejection(first(...args));
    } catch (thrown) {
      void notify(second, ...args);
      // Whoever called logs it, unless it is a framework's control flow.
      throw thrown;
    }
    return second(...args);
  };

/** How an option combines with an inherited one. The others replace it. */
const combiners: Record<string, (inherited: never, own: never, serializeQuery: never) => unknown> =
  {
    headers: (inherited: HeadersInput, own: HeadersInput) =>
      new Map([...headerMap(inherited), ...headerMap(own)]),
    query: mergeQuery,
    // A spread would make nothing of a Map or a promise, and send the inherited values in its place.
    params: (inherited: object, own: object) => (isOpaque(own) ? own : { ...inherited, ...own }),
    retry: (inherited: RetryOptions, own: RetryOptions) => ({
      ...toRetryOptions(inherited),
      ...toRetryOptions(own),
    }),
    middleware: (inherited: unknown[], own: unknown[]) => [...inherited, ...own],
    onRequest: (first: Callback, second: Callback) => (request: OutgoingRequest) =>
      whenReady(runRequestHook(first, request), () => second(request)),
    onResponse:
      (first: Callback, second: Callback) => async (response: Response, request: unknown) => {
        // Each hook may read the body.
        const copy = response.clone();
        try {
          await first(copy, request);
        } finally {
          discard(copy.body);
        }
        await second(response, request);
      },
    rethrow: (first: Callback, second: Callback) => (thrown: unknown) =>
      first(thrown) || second(thrown),
    onRetry: toBoth,
    onSuccess: toBoth,
    onError: toBoth,
  };

/** An `undefined` option changes nothing. */
function layInto(
  merged: Record<string, unknown>,
  layer: Record<string, unknown> | undefined,
): void {
  const serializeQuery = layer?.["serializeQuery"] ?? merged["serializeQuery"];
  for (const name in layer) {
    const own = layer[name];
    if (own === undefined || name === "__proto__") continue;
    const inherited = merged[name];
    const combines = own !== null && inherited != null && Object.hasOwn(combiners, name);
    merged[name] = combines
      ? combiners[name]!(inherited as never, own as never, serializeQuery as never)
      : own;
  }
}

/** Lays each set of options over those before it. */
export function mergeOptions(layers: readonly (AllOptions | undefined)[]): AllOptions {
  const merged = {};
  for (const layer of layers) layInto(merged, layer as Record<string, unknown> | undefined);
  return merged;
}

/** Lays one more set over options that are already merged. */
export function overlay(options: AllOptions, layer: AllOptions): AllOptions {
  // V8 is slow to read an object that gained fields after a spread.
  const merged: {} = Object.assign({}, options);
  layInto(merged, layer as Record<string, unknown>);
  return merged;
}
