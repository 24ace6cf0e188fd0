import type { Awaitable } from "../result/awaitable.ts";
import {
  isResult,
  toResult,
  type ErrorIn,
  type Outcome,
  type ResultLike,
  type ValueIn,
} from "../result/result-like.ts";
import { ok, type Result } from "../result/result.ts";
import { runGroup, untilAborted, type AbortedBy, type GroupOptions } from "./group.ts";

// Invariant in the error, or a step's plain `Error` would swallow the others' errors as its subtypes.
/** What a step that fails with `E` yields to `runResults`. */
export interface StepFailure<E> {
  /** Carries types only. Its name is for the compile error of a `yield` with no `*`. */
  readonly "~from yield* take()": (error: E) => E;
}

/** A step for `yield*`, which gives its value, or ends the run with its error. */
export interface TakenStep<T, E> {
  /** Carries types only, and is absent at run time. */
  readonly "~taken"?: true;
  [Symbol.asyncIterator](): AsyncIterator<StepFailure<E>, T, unknown>;
}

/** Makes a step of a Result or a promise of one. A Result itself iterates as `[value, error]`. */
export type Take = <R extends ResultLike>(
  source: Awaitable<R>,
) => TakenStep<ValueIn<R>, ErrorIn<R>>;

type AnyFailure = { readonly "~from yield* take()": (error: never) => unknown };
type FailureOf<Yielded> = Yielded extends StepFailure<infer E> ? E : never;

// A Result that the generator returns is its last step.
type RealResult = { toTuple: unknown } | { isOk: unknown; isErr: unknown };
type ReturnedValue<T> = 0 extends 1 & T ? T : T extends RealResult ? ValueIn<T> : T;
type ReturnedError<T> = 0 extends 1 & T ? never : T extends RealResult ? ErrorIn<T> : never;

const FAILED = /* @__PURE__ */ Symbol();

/**
 * Runs dependent steps as straight code. The first failure ends it, after its `finally` blocks.
 *
 * @example
 * const [name, err] = await runResults(async function* (take, signal) {
 *   const me = yield* take(getJson("/me", { schema: Me, signal }));
 *   return me.name;
 * });
 */
export function runResults<
  Yielded extends AnyFailure,
  T,
  Signal extends AbortSignal | undefined = undefined,
>(
  steps: (take: Take, signal: AbortSignal) => AsyncGenerator<Yielded, T, unknown>,
  options?: GroupOptions<Signal>,
): Promise<Result<ReturnedValue<T>, FailureOf<Yielded> | ReturnedError<T> | AbortedBy<Signal>>>;
export function runResults(
  steps: (take: never, signal: AbortSignal) => AsyncGenerator<unknown, unknown>,
  options?: GroupOptions,
): Promise<Outcome> {
  return runGroup(options?.signal, async (group) => {
    let failure: Outcome | undefined;
    async function* take(source: unknown): AsyncGenerator<symbol, unknown> {
      // The steps of a `finally` block are waited for even after an abort.
      const result = failure ? toResult(await source) : await untilAborted(source, group);
      if (result.ok) return result.value;
      failure ??= result;
      return yield FAILED;
    }

    const generator = steps(take as never, group.signal);
    const { done, value } = await generator.next();
    if (done) return isResult(value) ? toResult(value) : ok(value);
    // A step that fails in a `finally` block stops the generator once more.
    while (!(await generator.return(undefined)).done);
    if (value !== FAILED)
      throw new TypeError("runResults needs `yield* take(result)` for each step");
    return failure!;
  });
}
