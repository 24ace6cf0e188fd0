import type { Query, QueryClient } from "@tanstack/query-core";
import type { ErasedInput } from "../api/describer.ts";
import type { FetchError } from "../errors/errors.ts";
import { findEntry, type Context } from "./context.ts";
import { forgetRefusal, isTransient, noteRefusal } from "./failures.ts";

/** What TanStack gives a `queryFn`. One that is called by hand may get only the signal. */
export interface Run {
  signal: AbortSignal;
  pageParam?: unknown;
  /** A QueryClient, of which each of TanStack's packages may have its own class. */
  client?: object;
  queryKey?: readonly unknown[];
}

/** By the promise of the load, which all of its pages share. */
const prefetchSignals = new WeakMap<object, AbortSignal>();

/**
 * Once its own signal is read, TanStack cancels a load when the last observer leaves. A load that
 * no observer started is a prefetch, and gets a signal that only an outright cancellation aborts.
 */
function prefetchSignal(query: Query | undefined): AbortSignal | undefined {
  const loading = query?.promise;
  if (!loading) return undefined;
  if (!query.observers.length && !prefetchSignals.has(loading)) {
    const controller = new AbortController();
    loading.catch(() => controller.abort());
    prefetchSignals.set(loading, controller.signal);
  }
  return prefetchSignals.get(loading);
}

/** Sends an entry's request, and gives its data or throws its error, as TanStack expects. */
export async function runQuery(
  context: Context,
  key: string,
  inputAt: (cursor: unknown) => ErasedInput | undefined,
  run: Run,
): Promise<unknown> {
  if (run.client) context.notice(run.client as QueryClient);
  const query = run.client && run.queryKey && findEntry(run.client as QueryClient, run.queryKey);
  const ownSignal = prefetchSignal(query);
  // React's StrictMode leaves and returns within one task, and so would send every request twice
  // if TanStack's signal were read at once.
  await undefined;
  const input = inputAt(run.pageParam);
  const signal = ownSignal ?? run.signal;
  const result = await context.api.call(key, {
    ...input,
    signal,
    // The Result has only what `mapError` made of the error.
    onError(error: FetchError) {
      if (query && !signal.aborted && !isTransient(error)) noteRefusal(query);
      return input?.onError?.(error);
    },
  });
  if (!result.ok) throw result.error;
  if (query) forgetRefusal(query);
  // TanStack takes `undefined` for no data.
  return result.value ?? null;
}
