import { AbortError, TimeoutError } from "../errors/errors.ts";
import { checkLimits } from "../pipeline/serialize/check-limits.ts";
import { pause, setTimer } from "../pipeline/timeout/timers.ts";
import type { Awaitable } from "../result/awaitable.ts";
import {
  toResult,
  type ErrorIn,
  type Outcome,
  type ResultLike,
  type ValueIn,
} from "../result/result-like.ts";
import { err, type ResponseFields, type ResultWith } from "../result/result.ts";
import { runGroup, untilAborted, type Group, type GroupOptions } from "./group.ts";

/** The options of `pollResult`, beside `until`. */
export interface PollOptions extends GroupOptions {
  /** Milliseconds from the end of one call to the start of the next. Default: 1000. */
  every?: number | undefined;
  /** Milliseconds for all the calls and the waits. Default: no limit. */
  timeout?: number | false | undefined;
}

type Polled<R, T> = ResultWith<T, ErrorIn<R> | TimeoutError | AbortError, ResponseFields<R>>;

const DEFAULT_INTERVAL = 1000;

/**
 * Repeats a call until its value passes `until`. A call that fails ends it.
 *
 * @example
 * const [job, err] = await pollResult((signal) => getJson(url, { signal, schema: Job }), {
 *   until: (job) => job.state === "done",
 *   timeout: 60_000,
 * });
 */
export function pollResult<R extends ResultLike, Done extends ValueIn<R>>(
  call: (signal: AbortSignal) => Awaitable<R>,
  options: PollOptions & { until: (value: ValueIn<R>) => value is Done },
): Promise<Polled<R, Done>>;
export function pollResult<R extends ResultLike>(
  call: (signal: AbortSignal) => Awaitable<R>,
  options: PollOptions & { until: (value: ValueIn<R>) => Awaitable<boolean> },
): Promise<Polled<R, ValueIn<R>>>;
export async function pollResult(
  call: (signal: AbortSignal) => unknown,
  options: PollOptions & { until: (value: unknown) => Awaitable<boolean> },
): Promise<Outcome> {
  const { until, every = DEFAULT_INTERVAL, timeout = false, signal } = options;
  checkLimits({ every, timeout });
  if (typeof until !== "function") throw new TypeError("invalid until: it must be a function");

  async function poll(group: Group): Promise<Outcome> {
    while (!group.aborted) {
      const result = toResult(await call(group.signal));
      if (!result.ok || group.aborted || (await until(result.value))) return result;
      await pause(every, group);
    }
    return err(group.reason);
  }

  return runGroup(signal, async (group) => {
    const timer =
      timeout === false
        ? undefined
        : setTimer(() => group.abort(new TimeoutError(timeout, "total")), timeout);
    try {
      return await untilAborted(poll(group), group);
    } finally {
      clearTimeout(timer);
    }
  });
}
