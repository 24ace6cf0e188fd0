import type { QueryClient } from "@tanstack/query-core";
import type { ErasedInput } from "../api/describer.ts";
import { CallbackError } from "../errors/errors.ts";
import { notify } from "../pipeline/notify.ts";
import { err, ok, type Result } from "../result/result.ts";
import { CONTEXT_KEY, findEntry, type Context } from "./context.ts";
import { invalidateEntries, watchEntry } from "./entries.ts";
import type { GetCallbacks } from "./hook-types.ts";
import { mutationOptions, type ErasedEffects, type ErasedMutation } from "./mutation-options.ts";
import { queryOptions, type ErasedOptions } from "./query-options.ts";
import type { Lifetimes } from "./query-types.ts";

// What the React and the Vue hooks have in common.

export type GetSettings = Lifetimes & GetCallbacks<unknown, unknown>;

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

export const getOptions = (
  context: Context,
  path: string,
  input: ErasedInput | undefined,
  settings: GetSettings = {},
): ErasedOptions => {
  const {
    onSuccess: _success,
    onError: _error,
    onSettled: _settled,
    staleTime: _stale,
    gcTime: _gc,
    ...rest
  } = settings;
  return { ...rest, ...queryOptions(context, `GET ${path}`, input, settings) };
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
  const { invalidates, optimistic, onMutate, ...rest } = settings;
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
    ...mutationOptions(context, key, { invalidates, optimistic }),
    ...rest,
    ...guarded,
    retry: false,
  };
}

export const neverRejecting =
  <Args extends unknown[]>(mutate: (...args: Args) => Promise<unknown>) =>
  (...args: Args): Promise<Result<unknown, unknown>> =>
    mutate(...args).then(ok, err);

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
