import type { Query, QueryClient, QueryObserverOptions } from "@tanstack/query-core";
import type { ErasedInput } from "../api/describer.ts";
import { notify } from "../client/notify.ts";
import { CallbackError } from "../errors/errors.ts";
import { err, ok, type Result } from "../result/result.ts";
import { CONTEXT_KEY, findEntry, type Context } from "./context.ts";
import { invalidateEntries, watchEntry } from "./entries.ts";
import { remembersFailure } from "./failures.ts";
import type { GetCallbacks } from "./hook-types.ts";
import { mutationOptions, type ErasedEffects, type ErasedMutation } from "./mutation-options.ts";
import { queryOptions, type ErasedOptions } from "./query-options.ts";
import type { FetchLifetimes } from "./query-types.ts";

// What the React and the Vue hooks have in common.

export type GetSettings = FetchLifetimes & GetCallbacks<unknown, unknown>;

type Callback = (...args: unknown[]) => unknown;

export type WriteSettings = ErasedEffects &
  Partial<Record<"onMutate" | "onSuccess" | "onError" | "onSettled", Callback>>;

export function contextOf(queries: object): Context {
  const context = (Object(queries) as Record<symbol, Context | undefined>)[CONTEXT_KEY];
  if (!context) throw new TypeError("createHooks takes what createQueries gives");
  return context;
}

/** Has the client hear of focus and reconnection, as a provider would, until the result is called. */
export function attach(context: Context, client: QueryClient): () => void {
  context.adopt(client);
  client.mount();
  return () => client.unmount();
}

/** Options under which neither mounting nor focus asks again while a failure is remembered. */
function sparingOptions(client: QueryClient, options: ErasedOptions, errorTime: number): object {
  const usual = client.defaultQueryOptions(options as QueryObserverOptions);
  const unlessFailed = (name: "refetchOnMount" | "refetchOnWindowFocus") => (query: Query) => {
    const setting = usual[name] ?? true;
    if (remembersFailure(query, errorTime)) return false;
    return typeof setting === "function" ? setting(query) : setting;
  };
  const entry = findEntry(client, options.queryKey);
  return {
    refetchOnMount: unlessFailed("refetchOnMount"),
    refetchOnWindowFocus: unlessFailed("refetchOnWindowFocus"),
    // TanStack 5.90 takes no function here.
    ...(entry && remembersFailure(entry, errorTime) && { retryOnMount: false }),
  };
}

export const getOptions = (
  context: Context,
  client: QueryClient,
  path: string,
  input: ErasedInput | symbol | undefined,
  settings: GetSettings = {},
): ErasedOptions => {
  const {
    onSuccess: _success,
    onError: _error,
    onSettled: _settled,
    staleTime: _stale,
    gcTime: _gc,
    // It has no default here, as an error boundary tries again by mounting again.
    errorTime = context.settings.errorTime,
    ...rest
  } = settings;
  const options = { ...rest, ...queryOptions(context, `GET ${path}`, input, settings) };
  return errorTime ? { ...options, ...sparingOptions(client, options, errorTime) } : options;
};

export const watchRequests = (
  client: QueryClient,
  queryKey: readonly unknown[],
  current: () => GetSettings | undefined,
): (() => void) =>
  watchEntry(client, queryKey, (result, wasSet) => {
    if (wasSet) return;
    const { onSuccess, onError, onSettled } = current() ?? {};
    void (result.ok ? notify(onSuccess, result.value) : notify(onError, result.error));
    void notify(onSettled, result.ok ? result.value : undefined, result.error);
  });

export const toResult = (
  status: string,
  data: unknown,
  error: unknown,
): Result<unknown, unknown> | undefined =>
  status === "error" ? err(error) : status === "success" ? ok(data) : undefined;

export function invalidateKey(client: QueryClient, queryKey: readonly unknown[]): Promise<void> {
  const query = findEntry(client, queryKey);
  return invalidateEntries(client, query ? [query] : []);
}

/** TanStack would turn a write that succeeded into a failure if a callback threw. */
export function writeOptions(
  context: Context,
  key: string,
  settings: WriteSettings = {},
): ErasedMutation {
  const { invalidates, optimistic, beforeInvalidate, onMutate, ...rest } = settings;
  const guarded: WriteSettings = {};
  for (const name of ["onSuccess", "onError", "onSettled"] as const) {
    if (rest[name]) guarded[name] = (...args) => notify(rest[name], ...args);
  }
  if (onMutate) {
    guarded.onMutate = async (...args) => {
      try {
        return await onMutate(...args);
      } catch (thrown) {
        throw (await context.fail(key, (call) => new CallbackError(thrown, call))).error;
      }
    };
  }
  return {
    ...mutationOptions(context, key, { invalidates, optimistic, beforeInvalidate }),
    ...rest,
    ...guarded,
    retry: false,
  };
}

/** The five hooks, from a framework's two. */
export const nameHooks = (
  useGet: unknown,
  useWrite: (key: string, settings: never) => unknown,
): object => {
  const hookFor = (method: string) => (path: string, settings: never) =>
    useWrite(`${method} ${path}`, settings);
  return {
    useGet,
    usePost: hookFor("POST"),
    usePut: hookFor("PUT"),
    usePatch: hookFor("PATCH"),
    useDelete: hookFor("DELETE"),
  };
};
