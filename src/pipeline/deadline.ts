import { AbortError, CallbackError, TimeoutError } from "../errors/errors.ts";
import { err, ok } from "../result/result.ts";
import type { Call, StageResult } from "./call.ts";
import { onAbort } from "./on-abort.ts";

// A timer set for longer than this, about 24.8 days, fires at once.
const LONGEST_TIMER = 2 ** 31 - 1;

const totalTimeout = ({ timeout }: Call): number =>
  timeout === false ? Infinity : (timeout ?? 30_000);

/** Milliseconds until the call's deadline. */
export const timeLeft = (call: Call): number => totalTimeout(call) - (Date.now() - call.start);

/**
 * Settles with the first of `work`, the end of `limit` and an abort, and leaves no timer or listener.
 * `work` is told to stop but is never waited for, so no callback can hold a call past its deadline.
 * Without `work` this is a pause, which ends well when the time is up.
 */
export const withDeadline = <T>(
  call: Call,
  limit: number,
  work?: (signal: AbortSignal) => Promise<StageResult<T>>,
): Promise<StageResult<T>> =>
  new Promise((resolve) => {
    const { signal } = call;
    const controller = new AbortController();
    const left = timeLeft(call);
    const settle = (result: StageResult<T>): void => {
      clearTimeout(timer);
      stopListening?.();
      resolve(result);
    };
    const interrupt = (error: AbortError | TimeoutError): void => {
      settle(err(error));
      controller.abort(error);
    };
    const abort = (): void => interrupt(new AbortError(signal!.reason, call));
    const stopListening = signal && onAbort(signal, abort);
    const timer = setTimeout(
      () => {
        if (!work) settle(ok(undefined as T));
        else
          interrupt(
            limit < left
              ? new TimeoutError(limit, "attempt", call)
              : new TimeoutError(totalTimeout(call), "total", call),
          );
      },
      Math.min(limit, left, LONGEST_TIMER),
    );
    if (signal?.aborted) abort();
    else
      work?.(controller.signal).then(settle, (thrown) =>
        settle(err(new CallbackError(thrown, call))),
      );
  });
