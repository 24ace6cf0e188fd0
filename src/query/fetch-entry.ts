import type { Query, QueryClient, QueryObserverOptions } from "@tanstack/query-core";
import type { ErasedInput } from "../api/describer.ts";
import { stateOf } from "../client/client-state.ts";
import { isControlFlow } from "../client/control-flow.ts";
import { mergeOptions } from "../client/merge-options.ts";
import { fixedLayers } from "../client/read-layers.ts";
import { unsent } from "../errors/call-error.ts";
import { AbortError, RequestError, TimeoutError } from "../errors/errors.ts";
import { isWorkerd } from "../hosts/workerd.ts";
import { SharedWork } from "../http/shared-work.ts";
import { Deadline, within } from "../pipeline/timeout/deadline.ts";
import { timeoutOf } from "../pipeline/timeout/with-timeout.ts";
import { err, ok, type Result } from "../result/result.ts";
import { tryResult } from "../result/try-result.ts";
import type { Context } from "./context.ts";
import { buildEntry, hold, isDisowned } from "./entries.ts";
import { isRefused, remembersFailure } from "./failures.ts";
import { queryOptions, type ErasedOptions } from "./query-options.ts";
import type { FetchLifetimes } from "./query-types.ts";

type Outcome = Result<unknown, unknown>;

// By its message, since the client may come from another copy of TanStack.
const isCancellation = (thrown: unknown): boolean =>
  thrown instanceof Error && thrown.message === "CancelledError";

/** TanStack keeps what a call rejected with as the entry's error, beside the errors of Errs. */
function isSteering(error: unknown, { api }: Context, input: ErasedInput | undefined): boolean {
  const layers = [...fixedLayers(stateOf(api)), input];
  return isControlFlow(error, mergeOptions(layers.map((layer) => ({ rethrow: layer?.rethrow }))));
}

/** Starts the entry's request, or joins it. Gives `undefined` if it is cancelled. */
async function load(
  client: QueryClient,
  query: Query,
  options: ErasedOptions,
): Promise<Outcome | undefined> {
  const release = hold(client, options);
  // A component can wait until the browser is online. A call must end within its timeout.
  if (query.state.fetchStatus === "paused") void query.cancel({ silent: true });
  try {
    return ok(
      await query.fetch(
        client.defaultQueryOptions({ ...(options as QueryObserverOptions), networkMode: "always" }),
      ),
    );
  } catch (thrown) {
    return isCancellation(thrown) ? undefined : err(thrown);
  } finally {
    release();
  }
}

const loads = new WeakMap<Query, SharedWork<Outcome | undefined>>();

/** Like `load`, but starts again where a Worker's request has ended and taken the load with it. */
async function loadSurely(
  client: QueryClient,
  query: Query,
  options: ErasedOptions,
): Promise<Outcome | undefined> {
  for (;;) {
    let work = query.state.fetchStatus === "fetching" ? loads.get(query) : undefined;
    if (work?.isAbandoned) {
      // TanStack gives the load up, and then fails to abort the other request's signal.
      tryResult(() => void query.cancel({ silent: true }));
      work = undefined;
    }
    if (!work) {
      const started = new SharedWork(load(client, query, options));
      loads.set(query, started);
      return started.outcome.finally(() => loads.get(query) === started && loads.delete(query));
    }
    const joined = await work.join();
    if (joined) return joined.value;
  }
}

/**
 * The request is shared, so a caller's signal or timeout ends only that caller's wait. A `request`
 * that keeps the time itself is left to report its fuller error. But an invalidation replaces it
 * with one whose time starts anew, and that one is not waited for past the timeout.
 */
async function waitFor(
  context: Context,
  key: string,
  loading: Promise<Outcome | undefined>,
  { signal, timeout = false }: ErasedInput,
  request?: Promise<unknown>,
): Promise<Outcome | undefined> {
  const wait = new Deadline(unsent("", "")).limit(timeoutOf({ timeout })).follow(signal);
  const [outcome, ended] = await within(wait, async () => ok(await loading));
  if (ended?.name !== "TimeoutError") return outcome ?? undefined;
  const timeOut = (): Promise<Outcome> =>
    context.fail(key, (call) => new TimeoutError(ended.timeout, "total", call));
  if (!request) return timeOut();
  const ending = request.then(
    () => loading,
    (thrown: unknown) => (isCancellation(thrown) ? timeOut() : loading),
  );
  return waitFor(context, key, ending, { signal });
}

/** The call's timeout, or the API's. What a defaults function gives is known only to a request. */
function timeoutFor({ api }: Context, input: ErasedInput | undefined): number | false {
  const { layers } = stateOf(api);
  const fixed = layers.filter((layer) => typeof layer !== "function");
  if (fixed.length < layers.length) return input?.timeout ?? false;
  return timeoutOf(mergeOptions([...fixed, input].map((layer) => ({ timeout: layer?.timeout }))));
}

async function read(
  context: Context,
  key: string,
  input: ErasedInput | undefined,
  own: FetchLifetimes,
): Promise<Outcome | undefined> {
  if (input?.signal?.aborted) return undefined;
  const [client] = context.clients();
  const options = queryOptions(context, key, input, own);
  const query = buildEntry(client, options);
  const touch = (): void => context.sweeper?.touch(query, own.gcTime);
  touch();

  const { data, error, fetchStatus } = query.state;
  // Old data will do for now, but not data that is known to be wrong or has since been refused.
  const usable = data === undefined || isDisowned(query) || isRefused(query) ? undefined : ok(data);
  if (
    remembersFailure(query, own.errorTime ?? context.settings.errorTime ?? 5000) &&
    // A redirect was meant for the request that met it.
    !isSteering(error, context, input)
  ) {
    return usable ?? err(error);
  }
  const { staleTime } = client.defaultQueryOptions(options as QueryObserverOptions);
  if (
    !isRefused(query) &&
    !query.isStaleByTime(typeof staleTime === "function" ? staleTime(query) : staleTime)
  )
    return ok(data);

  const loading = (isWorkerd() ? loadSurely : load)(client, query, options).finally(touch);
  if (usable) return usable;
  const limits = { signal: input?.signal, timeout: timeoutFor(context, input) };
  const joinsWithOwnTimeout = fetchStatus === "fetching" && input?.timeout !== undefined;
  return waitFor(context, key, loading, limits, joinsWithOwnTimeout ? undefined : query.promise);
}

/** `queries.fetch`. It rejects only with a framework's control flow. */
export async function fetchEntry(
  context: Context,
  key: string,
  input?: ErasedInput,
  own?: FetchLifetimes,
): Promise<Outcome> {
  let outcome: Outcome;
  try {
    outcome =
      (await read(context, key, input, own ?? {})) ??
      (await context.fail(
        key,
        (call) =>
          new AbortError(input?.signal?.reason ?? "its cache entry was removed or cancelled", call),
      ));
  } catch (thrown) {
    return context.fail(key, (call) => new RequestError(thrown, call));
  }
  if (!outcome.ok && isSteering(outcome.error, context, input)) throw outcome.error;
  return outcome;
}
