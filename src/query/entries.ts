import {
  QueryObserver,
  type Query,
  type QueryClient,
  type QueryObserverOptions,
} from "@tanstack/query-core";
import { notify } from "../client/notify.ts";
import { err, ok, type Result } from "../result/result.ts";
import type { ErasedOptions } from "./query-options.ts";

const ignore = (): void => {};

const holders = new WeakSet<object>();

export const buildEntry = (client: QueryClient, options: ErasedOptions): Query =>
  client
    .getQueryCache()
    .build(client, client.defaultQueryOptions(options as QueryObserverOptions)) as Query;

/** Keeps a request alive for a `fetch`, where a component that unmounts would abort it. */
export function hold(client: QueryClient, options: ErasedOptions): () => void {
  const observer = new QueryObserver(client, {
    ...(options as QueryObserverOptions),
    enabled: false,
  });
  holders.add(observer);
  return observer.subscribe(ignore);
}

/** Counts an entry as in use, so that it is kept and refetched, but never starts its first load. */
export const markInUse = (client: QueryClient, options: ErasedOptions): (() => void) =>
  new QueryObserver(client, {
    ...(options as QueryObserverOptions),
    enabled: ({ state }) => state.status !== "pending",
    refetchOnMount: false,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    retryOnMount: false,
  }).subscribe(ignore);

/** Tells of each value and failure that an entry gets. `wasSet` marks one that was not fetched. */
export function watchEntry(
  client: QueryClient,
  queryKey: readonly unknown[],
  listener: (result: Result<unknown, unknown>, wasSet: boolean) => unknown,
): () => void {
  const { queryHash } = client.defaultQueryOptions({ queryKey });
  return client.getQueryCache().subscribe((event) => {
    if (event.type !== "updated" || event.query.queryHash !== queryHash) return;
    const { action } = event;
    if (action.type === "success") void notify(listener, ok(action.data), !!action.manual);
    else if (action.type === "error") void notify(listener, err(action.error), false);
  });
}

const disownedAt = new WeakMap<Query, number>();

/** Whether an entry's data is known to be wrong. TanStack's own mark is set by any failure too. */
export function isDisowned(query: Query): boolean {
  const { isInvalidated, status, dataUpdateCount } = query.state;
  return isInvalidated && (status !== "error" || disownedAt.get(query) === dataUpdateCount);
}

/** Marks entries out of date, and resolves when those in use have been fetched again. */
export async function invalidateEntries(
  client: QueryClient,
  queries: readonly Query[],
): Promise<void> {
  for (const query of queries) {
    disownedAt.set(query, query.state.dataUpdateCount);
    // `fetch` is to forget a failure.
    if (query.state.errorUpdatedAt) query.setState({ errorUpdatedAt: 0 });
    if (query.state.fetchStatus === "idle") continue;
    // An entry that was hydrated while pending cannot fetch until somebody asks for it.
    if (!query.options.queryFn) {
      void query.cancel({ revert: true });
      continue;
    }
    // TanStack would let a first load finish, and take its answer for fresh. Whoever waits for the
    // request that is cancelled here gets the answer to the new one.
    void query.cancel({ silent: true });
    query.fetch().catch(ignore);
  }
  const chosen = new Set(queries);
  await client.invalidateQueries(
    { predicate: (query) => chosen.has(query) },
    { cancelRefetch: false },
  );
}

/** Whether a hook or a subscriber uses an entry. */
export const isWatched = (query: Query): boolean =>
  query.observers.some((observer) => !holders.has(observer));

/** Forgets entries. One that is on screen is emptied and loaded again, or it would go on showing. */
export function removeEntries(client: QueryClient, queries: readonly Query[]): void {
  for (const query of queries) {
    if (!isWatched(query)) client.getQueryCache().remove(query);
  }
  const chosen = new Set(queries);
  client.resetQueries({ predicate: (query) => chosen.has(query) }).catch(ignore);
}
