import type {
  MutateOptions,
  MutationObserverOptions,
  QueryObserverOptions,
  UseMutationReturnType,
  UseQueryDefinedReturnType,
  UseQueryReturnType,
} from "@tanstack/vue-query";
import type { ComputedRef, MaybeRef, MaybeRefOrGetter } from "vue";
import type { Method } from "../api/endpoint.ts";
import type {
  GetOptionsFrom,
  HookSet,
  MutateAsync,
  PathIn,
  WithInitialData,
  WriteOptionsFrom,
} from "../query/hook-types.ts";
import type { DataOf, FailureOf, InputOf, Skippable, Variables } from "../query/query-types.ts";
import type { Result } from "../result/result.ts";

type RefsOf<Fields> = { [Name in keyof Fields]: MaybeRefOrGetter<Fields[Name]> };

/** An input as a ref or a getter, or with them in its parts or those parts' fields. */
type Reactive<Input> =
  | MaybeRefOrGetter<Skippable<Input>>
  | {
      [Part in keyof Input]: Part extends "params" | "query" | "headers"
        ? MaybeRefOrGetter<Input[Part]> | RefsOf<Input[Part]>
        : Input[Part];
    };

type PlainOptions<Value, Failure, Selected> = GetOptionsFrom<
  QueryObserverOptions<Value, Failure, Selected, Value>,
  Value,
  Failure,
  "enabled" | "refetchInterval"
> & {
  enabled?: MaybeRefOrGetter<boolean | undefined>;
  refetchInterval?: MaybeRef<
    NonNullable<QueryObserverOptions<Value, Failure, Selected, Value>["refetchInterval"]>
  >;
};

type GetArguments<Input, Options> = {} extends Input
  ? [input?: Reactive<Input>, options?: MaybeRefOrGetter<Options>]
  : [input: Reactive<Input>, options?: MaybeRefOrGetter<Options>];

/** What `useGet` gives. */
export type GetState<Selected, Failure> = UseQueryReturnType<Selected, Failure> & {
  /** The latest outcome, or `undefined` until there is one. */
  readonly result: ComputedRef<Result<Selected, Failure> | undefined>;
  /** Marks this entry out of date, and resolves when it has been fetched again. */
  readonly invalidate: () => Promise<void>;
};

type DefinedGetState<Selected, Failure> = UseQueryDefinedReturnType<Selected, Failure> &
  Pick<GetState<Selected, Failure>, "result" | "invalidate">;

type WriteOptions<E, Value, Failure, Input, Saved> = WriteOptionsFrom<
  MutationObserverOptions<Value, Failure, Input, Saved>,
  E,
  Value,
  Input
>;

/** What `usePost` and its siblings give. */
export type WriteState<Value, Failure, Input, Saved> = Omit<
  UseMutationReturnType<Value, Failure, Input, Saved>,
  "mutateAsync"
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
    path: {} extends E ? MaybeRefOrGetter<string> : PathIn<E, "GET", Path>,
    input: GetArguments<InputOf<E, `GET ${Path}`, T>, never>[0],
    options: MaybeRefOrGetter<
      WithInitialData<
        PlainOptions<
          DataOf<E, `GET ${Path}`, T>,
          FailureOf<E, `GET ${Path}`, Data, Mapped>,
          Selected
        >,
        DataOf<E, `GET ${Path}`, T>
      >
    >,
  ): DefinedGetState<NoInfer<Selected>, FailureOf<E, `GET ${Path}`, Data, Mapped>>;
  <T = unknown, Path extends string = string, Selected = DataOf<E, `GET ${Path}`, T>>(
    path: {} extends E ? MaybeRefOrGetter<string> : PathIn<E, "GET", Path>,
    ...rest: GetArguments<
      InputOf<E, `GET ${Path}`, T>,
      PlainOptions<DataOf<E, `GET ${Path}`, T>, FailureOf<E, `GET ${Path}`, Data, Mapped>, Selected>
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

/** Vue composables for one API, typed by path. */
export interface Hooks<E = {}, Data = unknown, Mapped = never> extends HookSet<
  GetHook<E, Data, Mapped>,
  WriteHook<E, "POST", Data, Mapped>,
  WriteHook<E, "PUT", Data, Mapped>,
  WriteHook<E, "PATCH", Data, Mapped>,
  WriteHook<E, "DELETE", Data, Mapped>
> {}
