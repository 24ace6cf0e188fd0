import type {
  DefinedUseQueryResult,
  MutateOptions,
  UseMutationOptions,
  UseMutationResult,
  UseQueryOptions,
  UseQueryResult,
} from "@tanstack/react-query";
import type { Method } from "../api/endpoint.ts";
import type {
  GetOptionsFrom,
  HookSet,
  MutateAsync,
  PathIn,
  WithInitialData,
  WriteOptionsFrom,
} from "../query/hook-types.ts";
import type {
  DataOf,
  FailureOf,
  GivenInput,
  InputOf,
  Skippable,
  SkippableThen,
  Variables,
} from "../query/query-types.ts";
import type { Result } from "../result/result.ts";

type GetOptions<Value, Failure, Selected> = GetOptionsFrom<
  UseQueryOptions<Value, Failure, Selected>,
  Value,
  Failure
>;

/** What `useGet` gives. */
export type GetState<Selected, Failure> = UseQueryResult<Selected, Failure> & {
  /** The latest outcome, or `undefined` until there is one. */
  readonly result: Result<Selected, Failure> | undefined;
  /** Marks this entry out of date, and resolves when it has been fetched again. */
  readonly invalidate: () => Promise<void>;
};

type DefinedGetState<Selected, Failure> = DefinedUseQueryResult<Selected, Failure> &
  Pick<GetState<Selected, Failure>, "result" | "invalidate">;

type WriteOptions<E, Value, Failure, Input, Saved> = WriteOptionsFrom<
  UseMutationOptions<Value, Failure, Input, Saved>,
  E,
  Value,
  Input
>;

type WithoutMutateAsync<State> = State extends unknown ? Omit<State, "mutateAsync"> : never;

/** What `usePost` and its siblings give. */
export type WriteState<Value, Failure, Input, Saved> = WithoutMutateAsync<
  UseMutationResult<Value, Failure, Input, Saved>
> & {
  readonly mutateAsync: MutateAsync<
    Value,
    Failure,
    Input,
    MutateOptions<Value, Failure, Input, Saved>
  >;
};

/** The type of `useGet`. With `initialData`, its `data` is never `undefined`. */
export interface GetHook<E, Data, Mapped> {
  <T = unknown, Path extends string = string, Selected = DataOf<E, `GET ${Path}`, T>>(
    path: PathIn<E, "GET", Path>,
    input: Skippable<GivenInput<InputOf<E, `GET ${Path}`, T>>>,
    options: WithInitialData<
      GetOptions<DataOf<E, `GET ${Path}`, T>, FailureOf<E, `GET ${Path}`, Data, Mapped>, Selected>,
      DataOf<E, `GET ${Path}`, T>
    >,
  ): DefinedGetState<NoInfer<Selected>, FailureOf<E, `GET ${Path}`, Data, Mapped>>;
  <T = unknown, Path extends string = string, Selected = DataOf<E, `GET ${Path}`, T>>(
    path: PathIn<E, "GET", Path>,
    ...rest: SkippableThen<
      InputOf<E, `GET ${Path}`, T>,
      GetOptions<DataOf<E, `GET ${Path}`, T>, FailureOf<E, `GET ${Path}`, Data, Mapped>, Selected>
    >
  ): GetState<NoInfer<Selected>, FailureOf<E, `GET ${Path}`, Data, Mapped>>;
}

/** The type of `usePost` and its siblings. */
export type WriteHook<E, M extends Method, Data, Mapped> = <
  T = unknown,
  Path extends string = string,
  Saved = unknown,
>(
  path: PathIn<E, M, Path>,
  options?: WriteOptions<
    E,
    DataOf<E, `${M} ${Path}`, T>,
    FailureOf<E, `${M} ${Path}`, Data, Mapped>,
    InputOf<E, `${M} ${Path}`, T>,
    Saved
  >,
) => WriteState<
  DataOf<E, `${M} ${Path}`, T>,
  FailureOf<E, `${M} ${Path}`, Data, Mapped>,
  Variables<InputOf<E, `${M} ${Path}`, T>>,
  Saved
>;

/** React hooks for one API, typed by path. */
export interface Hooks<E = {}, Data = unknown, Mapped = never> extends HookSet<
  GetHook<E, Data, Mapped>,
  WriteHook<E, "POST", Data, Mapped>,
  WriteHook<E, "PUT", Data, Mapped>,
  WriteHook<E, "PATCH", Data, Mapped>,
  WriteHook<E, "DELETE", Data, Mapped>
> {}
