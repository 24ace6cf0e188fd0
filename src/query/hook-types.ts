import type { OneOf, PathsFor } from "../api/api-types.ts";
import type { Method } from "../api/endpoint.ts";
import type { FetchResult } from "../pipeline/fetch-result.ts";

/** A path that has the method `M`. */
export type PathIn<E, M extends Method, Path> = {} extends E
  ? string
  : OneOf<Path, PathsFor<keyof E, M>>;

/** The TanStack options that surefetch sets. */
export type Reserved = "queryKey" | "queryFn" | "queryHash" | "mutationFn" | "retry" | "retryDelay";

/** Told once of each request that ends while the component is mounted. A throw is logged. */
export interface GetCallbacks<Value, Failure> {
  onSuccess?: ((data: Value) => unknown) | undefined;
  onError?: ((error: Failure) => unknown) | undefined;
  onSettled?: ((data: Value | undefined, error: Failure | null) => unknown) | undefined;
}

/** What `useGet` takes beside TanStack's options. */
export interface OwnGetOptions<Value, Failure> extends GetCallbacks<Value, Failure> {
  /** How long after a failure neither mounting nor focus asks again. Default: the cache's, or 0. */
  errorTime?: number | undefined;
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
