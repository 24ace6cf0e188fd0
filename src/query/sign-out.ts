import {
  focusManager,
  onlineManager,
  partialMatchKey,
  type Mutation,
  type Query,
  type QueryClient,
  type QueryObserver,
  type QueryState,
} from "@tanstack/query-core";
import { findEntry, type Context } from "./context.ts";
import { isWatched } from "./entries.ts";
import { failAbandoned } from "./mutation-options.ts";
import { dropGuesses } from "./optimistic.ts";
import { writeOf } from "./writes.ts";

// A mounted hook hands TanStack its options again at every render. So where an option must stay
// away, the method that takes them is wrapped, on that one object. This serves TanStack's own hooks
// in any framework as well as ours.

const ignore = (): void => {};

const EMPTY: QueryState = {
  data: undefined,
  dataUpdateCount: 0,
  dataUpdatedAt: 0,
  error: null,
  errorUpdateCount: 0,
  errorUpdatedAt: 0,
  fetchFailureCount: 0,
  fetchFailureReason: null,
  fetchMeta: null,
  isInvalidated: false,
  status: "pending",
  fetchStatus: "idle",
};

/** TanStack's own `reset` goes back to the entry's `initialData`, now and at any later time. */
function empty(query: Query): void {
  dropGuesses(query);
  query.reset = () => {
    void query.cancel({ silent: true });
    query.setState(EMPTY);
  };
  query.reset();
}

const outlived = new WeakSet<QueryObserver>();

function ignoreInitialData(observer: QueryObserver): void {
  if (outlived.has(observer)) return;
  outlived.add(observer);
  for (const name of ["setOptions", "getOptimisticResult", "fetchOptimistic"] as const) {
    const method = observer[name].bind(observer) as (options: object) => never;
    observer[name] = (options: object) => method({ ...options, initialData: undefined });
  }
}

/** The state that `clear({ refetch: false })` left an entry in. Any change to the entry replaces it. */
const restingStates = new WeakSet<QueryState>();

const patient = new WeakSet<QueryObserver>();

/** A suspense hook loads whenever it renders with no data. This has it wait while its entry rests. */
function suspendWithoutLoading(observer: QueryObserver, client: QueryClient): void {
  if (patient.has(observer)) return;
  patient.add(observer);
  const load = observer.fetchOptimistic.bind(observer);
  observer.fetchOptimistic = (options) => {
    const query = findEntry(client, options.queryKey);
    const isResting = (): boolean =>
      !!query && restingStates.has(query.state) && query.observers.includes(observer);
    if (!options.suspense || !isResting()) return load(options);
    return new Promise((renderAgain) => {
      const stop = client.getQueryCache().subscribe(() => {
        if (isResting()) return;
        stop();
        renderAgain(observer.getCurrentResult());
      });
    });
  };
}

/** An observer remembers its placeholder, and the last entry that had data, even a collected one. */
function forgetPreviousData(observer: QueryObserver, { owner }: Context): void {
  const { options } = observer;
  observer.setOptions({
    ...options,
    placeholderData(_data: unknown, previous: Query | undefined) {
      if (previous?.state.data !== undefined && partialMatchKey(previous.queryKey, owner))
        empty(previous);
    },
  });
  observer.setOptions(options);
}

/** TanStack resumes only the writes in its cache, and one that is held must still come to its end. */
function runToEnd(mutation: Mutation): void {
  const resume = (): void =>
    void mutation
      .continue()
      .catch(ignore)
      .then(() => stops.forEach((stop) => stop()));
  const stops = [onlineManager.subscribe(resume), focusManager.subscribe(resume)];
  resume();
}

function abandon(context: Context, client: QueryClient, mutation: Mutation): void {
  const write = writeOf(mutation);
  write.isAbandoned = true;
  write.observer?.reset();
  client.getMutationCache().remove(mutation);
  if (mutation.state.status !== "pending") return;

  const failure = failAbandoned(context, String(mutation.options.mutationKey?.at(-1)));
  // Its callbacks are left out, as they would put its reply, or a snapshot, into the cache.
  mutation.setOptions({
    mutationKey: mutation.options.mutationKey ?? [],
    mutationFn: async () => Promise.reject((await failure).error),
  });
  mutation.setOptions = ignore;
  if (write.phase !== "unsent") return;
  void failure.then((result) => write.answer?.(result));
  runToEnd(mutation);
}

function abandonWrites(context: Context, client: QueryClient): void {
  for (const mutation of client.getMutationCache().findAll({ mutationKey: context.owner })) {
    const write = writeOf(mutation);
    const { status, isPaused } = mutation.state;
    if (status !== "pending" || isPaused || write.phase === "running") {
      abandon(context, client, mutation);
    } else if (write.phase === "unsent") {
      // In `signOut.mutate(); queries.clear()` the write is a few microtasks from being sent.
      setTimeout(() => write.phase === "unsent" && abandon(context, client, mutation));
    }
    // Any other is in its callbacks, from which a write that signs in or out calls `clear`.
  }
}

/** `queries.clear`: forgets all that a client holds for this API and scope. */
export function signOut(context: Context, client: QueryClient, shouldRefetch: boolean): void {
  abandonWrites(context, client);
  const cache = client.getQueryCache();
  const queries = cache.findAll({ queryKey: context.owner });
  for (const query of queries) {
    if (!isWatched(query)) cache.remove(query);
    empty(query);
  }
  const observers = queries.filter(isWatched).flatMap((query) => query.observers);
  for (const observer of observers) ignoreInitialData(observer);
  for (const observer of observers) forgetPreviousData(observer, context);
  if (shouldRefetch) {
    client.refetchQueries({ queryKey: context.owner, type: "active" }).catch(ignore);
    return;
  }
  for (const { state } of queries) restingStates.add(state);
  for (const observer of observers) suspendWithoutLoading(observer, client);
}
