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
  /** How long after a failure neither mounting nor focus asks again. Default: the cache's, or 0. */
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
  /** `useQuery` for a GET. In Vue, its input and options may be refs or getters. */
  readonly useGet: Get;
  /** `useMutation` for a POST. Its `mutate` takes the endpoint's input. */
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
