import type { OneOf, PathsFor } from "../api/api-types.ts";
import type { Method } from "../api/endpoint.ts";
import type { FetchResult } from "../pipeline/fetch-result.ts";
import type { WriteEffects } from "./query-types.ts";

/** A path that has the method `M`. */
export type PathIn<E, M extends Method, Path> = {} extends E
  ? string
  : OneOf<Path, PathsFor<keyof E, M>>;

/** The TanStack options that surefetch sets. */
type Reserved = "queryKey" | "queryFn" | "queryHash" | "mutationFn" | "retry" | "retryDelay";

/** Told once of each request that ends while the component is mounted. A throw is logged. */
export interface GetCallbacks<Value, Failure> {
  onSuccess?: ((data: Value) => unknown) | undefined;
  onError?: ((error: Failure) => unknown) | undefined;
  onSettled?: ((data: Value | undefined, error: Failure | null) => unknown) | undefined;
}

/** What `useGet` takes beside TanStack's options. */
interface OwnGetOptions<Value, Failure> extends GetCallbacks<Value, Failure> {
  /**
   * How long after a failure neither mounting nor focus asks again. Default: the cache's, or 0.
   *
   * `refetch`, `invalidate`, polling, reconnecting and a change of input still ask.
   */
  errorTime?: number | undefined;
}

/** The options of `useGet`, from a framework's own, less any that it `Replaces`. */
export type GetOptionsFrom<Options, Value, Failure, Replaces extends string = never> = Omit<
  Options,
  Reserved | Replaces
> &
  OwnGetOptions<Value, Failure>;

/** The options of a write hook, from a framework's own. */
export type WriteOptionsFrom<Options, E, Value, Input> = Omit<Options, Reserved | "mutationKey"> &
  WriteEffects<E, Value, Input>;

/** The five hooks of a framework. */
export interface HookSet<Get, Post, Put, Patch, Delete> {
  /**
   * `useQuery` for a GET. In Vue, its input and options may be refs or getters.
   *
   * An input that cannot be read, such as a circular one, gives a RequestError as the hook's
   * `error`. So does a skipped query that is forced to load by `refetch` or suspense.
   *
   * The last hook to unmount aborts its request, unless a prefetch started it or `fetch` is waiting
   * for it.
   */
  readonly useGet: Get;
  /**
   * `useMutation` for a POST. Its `mutate` takes the endpoint's input.
   *
   * A write sends its input as it was when `mutate` was called. Plain data, bytes and forms are
   * copied, but an instance of your own class is not. What `onMutate` changes in the input is sent
   * too. With TanStack's `useMutation`, once `onMutate` has awaited something, only the fields that
   * it adds are sent.
   *
   * A write fails at once when the browser is offline. With `networkMode: "online"` it waits for
   * the connection instead, even past its timeout.
   */
  readonly usePost: Post;
  readonly usePut: Put;
  readonly usePatch: Patch;
  readonly useDelete: Delete;
}

/** Options under which there is data from the start. */
export type WithInitialData<Options, Value> = Omit<Options, "initialData"> & {
  initialData: NoInfer<Defined<Value> | (() => Defined<Value>)>;
};

type Defined<Value> = Value & ({} | null);

/** A mutation's `mutateAsync`, which never rejects. */
export type MutateAsync<Value, Failure, Input, Callbacks> = (
  input: Input,
  callbacks?: Callbacks,
) => Promise<FetchResult<Value, Failure>>;
