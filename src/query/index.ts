export { skipToken } from "@tanstack/query-core";
export { createQueries } from "./create-queries.ts";
export type {
  MutationOptions,
  Paging,
  Queries,
  QueriesOptions,
  QueryOptions,
} from "./query-types.ts";

// For the compiler to name in other packages' declarations. See docs/runtimes.md#publish-a-library.
// TypeScript 5.4 cannot find TanStack's own through pnpm's links.
export type {
  InfiniteData as _InfiniteData,
  MutateOptions as _MutateOptions,
} from "@tanstack/query-core";
export type { MutateAsync as _MutateAsync } from "./hook-types.ts";
export type {
  DataOf as _DataOf,
  FailureOf as _FailureOf,
  FetchLifetimes as _FetchLifetimes,
  GivenInput as _GivenInput,
  InputOf as _InputOf,
  Lifetimes as _Lifetimes,
  Skippable as _Skippable,
  SkippableThen as _SkippableThen,
  Variables as _Variables,
  WriteEffects as _WriteEffects,
} from "./query-types.ts";
