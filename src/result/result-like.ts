import type { Result as NeverthrowResult, ResultAsync } from "neverthrow";
import type { Awaitable } from "./awaitable.ts";
import { err, ok, type AnyResult, type ErrorOf, type Result, type ValueOf } from "./result.ts";

/** A Result of ours, or one of neverthrow's. */
export type ResultLike = AnyResult | NeverthrowResult<unknown, unknown>;

/** Either kind, or a promise of one. A `ResultAsync` passes for a promise only of its own types. */
export type PendingResult = Awaitable<ResultLike> | ResultAsync<unknown, unknown>;

// neverthrow's Ok has only `value`, and its Err only `error`.

/** The type of the value of either kind of Result. */
export type ValueIn<R> = R extends AnyResult
  ? ValueOf<R>
  : R extends { value: infer T }
    ? T
    : never;

/** The type of the error of either kind of Result. */
export type ErrorIn<R> = R extends AnyResult
  ? ErrorOf<R>
  : R extends { error: infer E }
    ? E
    : never;

/** A Result whose types are erased. */
export type Outcome = Result<unknown, unknown>;

/** Whether this is a Result of either kind, and not data that has an `ok` field. */
export const isResult = (value: unknown): boolean =>
  typeof (Object(value).toTuple ?? Object(value).isOk) === "function";

/** Gives a Result of ours, which is `given` itself if it is one. Throws for what is no Result. */
export function toResult(given: unknown): Outcome {
  const result = Object(given);
  if (result.toTuple) return result;
  const isOk: unknown = typeof result.isOk === "function" ? result.isOk() : result.ok;
  if (typeof isOk !== "boolean" || !("value" in result || "error" in result))
    throw new TypeError("expected a Result: use ok() or err(), or map for a plain value");
  return isOk ? ok(result.value) : err(result.error);
}
