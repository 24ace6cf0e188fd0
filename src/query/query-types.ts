import type { DataTag, InfiniteData, QueryClient } from "@tanstack/query-core";
import type { OneOf } from "../api/api-types.ts";
import type { EndpointAt, EndpointKey, Holding } from "../api/endpoint.ts";
import type { CallOptions, EndpointInput } from "../api/input-types.ts";
import type { EndpointError, EndpointOutput } from "../api/result-types.ts";
import type { JsonRequestOptions } from "../client/call-types.ts";
import type { Result } from "../result/result.ts";

// Each of these serves an API with endpoints, by `Key`, and one without, by the type argument `T`.

export type KeyIn<E, Key> = {} extends E ? EndpointKey : OneOf<Key, keyof E>;

export type InputOf<E, Key, T> = {} extends E
  ? JsonRequestOptions<T>
  : E extends Holding<Key, infer Endpoint>
    ? EndpointInput<Key, Endpoint> & CallOptions
    : unknown;

export type DataOf<E, Key, T> = {} extends E ? T : EndpointOutput<Key, EndpointAt<E, Key>>;

export type FailureOf<E, Key, Data, Mapped> = EndpointError<EndpointAt<E, Key>, Data, Mapped>;

/** An input, which is required only when something in it is, and then `Options`. */
export type InputThen<Input, Options> = {} extends Input
  ? [input?: Input, options?: Options]
  : [input: Input, options?: Options];

/** An input or `skipToken`, whose type differs between TanStack's packages and widens to `symbol`. */
export type Skippable<Input> = Input | symbol;

/** Like `InputThen`, where the input may be `skipToken`. */
export type SkippableThen<Input, Options> = {} extends Input
  ? [input?: Skippable<Input>, options?: Options]
  : [input: Skippable<Input>, options?: Options];

/** An input that other arguments follow. */
export type GivenInput<Input> = {} extends Input ? Input | undefined : Input;

/** A mutation's argument. */
export type Variables<Input> = {} extends Input ? Input | void : Input;

/** How long entries last, in milliseconds. */
export interface Lifetimes {
  /** How long data is fresh. Default: 0. */
  staleTime?: number | undefined;
  /**
   * How long an unused entry is kept. Default: 5 minutes.
   *
   * On a server, the cache sets no timers. It collects unused entries as it is used.
   */
  gcTime?: number | undefined;
}

export interface FetchLifetimes extends Lifetimes {
  /** How long a failure is remembered, and not asked again. Default: 5000 for `fetch`, 0 for hooks. */
  errorTime?: number | undefined;
}

/** The options of `createQueries`. */
export interface QueriesOptions extends FetchLifetimes {
  /** Keeps entries apart, by user or tenant. It is written into keys. */
  scope?: string | number | undefined;
  /**
   * Names the API in keys. Give one where a server and a browser set the API up differently.
   *
   * Without a name, one is made from the API's fixed base URL, headers and query. APIs that are set
   * up alike are numbered if they are given the same `queryClient`, or have middleware, an
   * `onRequest` hook, their own `fetch` or a defaults function.
   */
  name?: string | undefined;
  /**
   * A TanStack QueryClient, from any of its packages. Default: a new one.
   *
   * In a browser, `invalidate` and `clear` reach the provider's client once it has sent one of this
   * cache's queries or writes. If you hydrate or restore that client, pass it to `createQueries` as
   * `queryClient`, since it then holds data before it has sent anything.
   */
  queryClient?: { getQueryCache(): unknown } | undefined;
}

/** A path and all below it, a RegExp on the path, or an endpoint's key. */
export type Target<E> = `/${string}` | RegExp | ({} extends E ? EndpointKey : keyof E);

type Invalidation<E> = Target<E> | readonly [key: Target<E>, input: object];

// These name none of TanStack's classes, since each of its packages may have a copy of its own.
// `retry` is always false. Its type is how TanStack's hooks learn the type of our errors.
interface TanStackOptions<Failure> {
  retry: false | ((failureCount: number, error: Failure) => boolean);
}

/** What `queries.options` gives. */
export interface QueryOptions<
  Value,
  Failure,
  Stored = Value,
  Context = unknown,
> extends TanStackOptions<Failure> {
  queryKey: DataTag<readonly unknown[], Stored, Failure>;
  queryFn: (context: { signal: AbortSignal } & Context) => Promise<Value>;
  staleTime?: number;
  gcTime?: number;
}

/** How `queries.infiniteOptions` finds its cursors. */
export interface Paging<Page, Cursor> {
  initialPageParam: Cursor;
  getNextPageParam: (last: Page, all: Page[], lastCursor: Cursor) => Cursor | null | undefined;
  getPreviousPageParam?: (
    first: Page,
    all: Page[],
    firstCursor: Cursor,
  ) => Cursor | null | undefined;
}

/** What `queries.mutationOptions` gives. */
export interface MutationOptions<Value, Failure, Input> extends TanStackOptions<Failure> {
  mutationKey: readonly unknown[];
  mutationFn: (input: Input) => Promise<Value>;
}

/** Changes an entry that has data, until the write that it belongs to fails. */
type Update<E> = <T = unknown, Key extends string = string>(
  key: KeyIn<E, Key>,
  input: GivenInput<InputOf<E, Key, T>>,
  change: (data: DataOf<E, Key, T>) => NoInfer<DataOf<E, Key, T>>,
) => void;

/** What a write does to the cache. */
export interface WriteEffects<E, Value, Input> {
  /**
   * What to invalidate once the server has accepted the write. `[key, input]` narrows a key. After a
   * 2xx whose body is unusable, a function gets no value, and if it throws, all is invalidated.
   */
  invalidates?:
    | readonly Invalidation<E>[]
    | ((value: Value, input: Input) => readonly Invalidation<E>[])
    | undefined;
  /**
   * Is awaited after a success, before anything is refetched. Store a new token here.
   *
   * A throw is logged.
   */
  beforeInvalidate?: ((value: Value, input: Input) => unknown) | undefined;
  /**
   * Shows the write before it is answered. A `change` must be pure, as it may run again.
   *
   * An optimistic change stays visible if its entry is refetched during the write. The entry is
   * then invalidated when the write settles. If `setData` has replaced the changed value and the
   * write then fails, the entry is invalidated instead of being rolled back.
   */
  optimistic?: ((input: Input, update: Update<E>) => void) | undefined;
}

/** A cache of an API's replies. */
export interface Queries<E = {}, Data = unknown, Mapped = never> {
  /** The TanStack client, for its provider, devtools and hydration. */
  readonly queryClient: QueryClient;
  /**
   * Gives fresh data from memory, stale data at once while it is refreshed, or else the reply.
   *
   * `fetch` goes on giving the old data if a refresh fails because of the network, a timeout, or a
   * status of 408, 429 or 5xx. After any other failure, such as a 403, it gives the Err until there
   * is new data. In both cases, `getData` and a hook's `data` still have the old value. An Err is
   * never stored as data.
   *
   * A `signal` ends only its own caller's wait.
   */
  readonly fetch: <T = unknown, Key extends string = string>(
    key: KeyIn<E, Key>,
    ...rest: InputThen<InputOf<E, Key, T>, FetchLifetimes>
  ) => Promise<Result<DataOf<E, Key, T>, FailureOf<E, Key, Data, Mapped>>>;
  /** The data in memory, if there is any. */
  readonly getData: <T = unknown, Key extends string = string>(
    key: KeyIn<E, Key>,
    ...rest: InputThen<InputOf<E, Key, T>, never>
  ) => DataOf<E, Key, T> | undefined;
  /** Stores data, or what a function makes of the present data. */
  readonly setData: <T = unknown, Key extends string = string>(
    key: KeyIn<E, Key>,
    input: GivenInput<InputOf<E, Key, T>>,
    data: NoInfer<
      | DataOf<E, Key, T>
      | ((present: DataOf<E, Key, T> | undefined) => DataOf<E, Key, T> | undefined)
    >,
  ) => void;
  /**
   * Tells of each new value or failure, until the function that it returns is called.
   *
   * It does not start the first load.
   */
  readonly subscribe: <T = unknown, Key extends string = string>(
    key: KeyIn<E, Key>,
    input: GivenInput<InputOf<E, Key, T>>,
    listener: (result: Result<DataOf<E, Key, T>, FailureOf<E, Key, Data, Mapped>>) => unknown,
  ) => () => void;
  /**
   * Marks entries out of date, and resolves when those in use have been fetched again.
   *
   * It restarts any request that is running for them, and the next `fetch` waits for new data.
   *
   * Keys and inputs are compared by the request that they send. The query `{ post: 7 }` therefore
   * matches `{ post: "7" }` and `"post=7"`. Likewise, `"GET /users/7"` matches `"GET /users/{id}"`
   * with that id.
   */
  readonly invalidate: (target?: Target<E>, input?: object) => Promise<void>;
  /**
   * Forgets entries, and drops the answers that are on their way to them.
   *
   * When `remove` or `clear` forgets an entry, a `fetch` that is waiting for it gets an AbortError.
   * A mounted hook loads again, and subscribers get the next value.
   */
  readonly remove: (target: Target<E>, input?: object) => void;
  /**
   * Forgets every entry and write of this API and scope. Hooks load again, unless `refetch` is false.
   *
   * With `refetch: false`, the hooks stay pending until something asks for data, such as an
   * invalidation, a mount, window focus or polling.
   *
   * A mounted `useSuspenseQuery` shows its fallback meanwhile. `useSuspenseQueries`, and a
   * component that is still suspended on its first load, always load again, so unmount them before
   * you clear. Also unmount a component that relies on `initialData`. Its `data` is typed as never
   * `undefined`, but `clear()` empties it all the same.
   *
   * A write that is still waiting, offline or in a queue, is never sent and fails with an
   * AbortError. With TanStack's `useMutation`, that failure comes when the browser is online again.
   *
   * A write that has been sent may finish, but is not sent again. `mutateAsync` gives its Result.
   *
   * Neither kind runs its callbacks or changes the cache, since that could put the last user's data
   * back. Write hooks return to idle.
   *
   * The write that signs in or out is left alone. That means a write that calls `clear` from its
   * own callbacks, or one that was started just before `clear`, in the same task.
   *
   * A hook that was mounted ignores its `initialData` from then on, and `keepPreviousData` has
   * nothing to keep. A fixed `placeholderData` is still shown, and so is the `initialData` of a
   * hook that mounts later.
   */
  readonly clear: {
    (options: { refetch?: boolean | undefined }): void;
    // Last and apart, so that `clear` still fits where it is given an event.
    (): void;
  };
  /** The TanStack query key. */
  readonly key: <T = unknown, Key extends string = string>(
    key: KeyIn<E, Key>,
    ...rest: InputThen<InputOf<E, Key, T>, never>
  ) => DataTag<readonly unknown[], DataOf<E, Key, T>, FailureOf<E, Key, Data, Mapped>>;
  /** Options for `useQuery`, `useSuspenseQuery` and `prefetchQuery`, in any framework. */
  readonly options: <T = unknown, Key extends string = string>(
    key: KeyIn<E, Key>,
    ...rest: SkippableThen<InputOf<E, Key, T>, Lifetimes>
  ) => NoInfer<QueryOptions<DataOf<E, Key, T>, FailureOf<E, Key, Data, Mapped>>>;
  /**
   * Options for `useInfiniteQuery`. `inputAt` puts the cursor wherever the endpoint takes it.
   *
   * `getData`, `setData` and an optimistic `update` work on one page of an infinite query. It is
   * the page that was fetched with the input that you give, cursor included.
   *
   * `skipToken` may stand in place of `inputAt`.
   */
  readonly infiniteOptions: <T = unknown, Cursor = unknown, Key extends string = string>(
    key: KeyIn<E, Key>,
    inputAt: Skippable<(cursor: NoInfer<Cursor>) => InputOf<E, Key, T>>,
    options: Paging<DataOf<E, Key, T>, Cursor> & Lifetimes,
  ) => NoInfer<
    QueryOptions<
      DataOf<E, Key, T>,
      FailureOf<E, Key, Data, Mapped>,
      InfiniteData<DataOf<E, Key, T>, Cursor>,
      { pageParam: Cursor }
    > &
      Paging<DataOf<E, Key, T>, Cursor>
  >;
  /**
   * Options for `useMutation`, whose argument is the endpoint's input.
   *
   * It takes `invalidates`, `beforeInvalidate` and `optimistic`, as a write hook does.
   */
  readonly mutationOptions: <T = unknown, Key extends string = string>(
    key: KeyIn<E, Key>,
    effects?: WriteEffects<E, DataOf<E, Key, T>, InputOf<E, Key, T>>,
  ) => NoInfer<
    MutationOptions<
      DataOf<E, Key, T>,
      FailureOf<E, Key, Data, Mapped>,
      Variables<InputOf<E, Key, T>>
    >
  >;
}
