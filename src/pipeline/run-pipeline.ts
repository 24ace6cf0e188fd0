import { CallbackError, RequestError } from "../errors/errors.ts";
import { err } from "../result/result.ts";
import type { Call, CallPlan, StageResult } from "./call.ts";
import { withDeadline } from "./deadline.ts";
import { exchange } from "./exchange.ts";
import { notify } from "./notify.ts";
import type { PipelineOptions, RetryableError } from "./options.ts";
import { retryDelay } from "./retry.ts";
import { serialize } from "./serialize.ts";

/** Serializes, then tries until there is an outcome. It never rejects. */
export const runPipeline = async (
  plan: CallPlan,
  options?: PipelineOptions,
): Promise<StageResult> => {
  const call = { start: Date.now(), url: "", attempts: 0, ...plan } as Call;
  let result: StageResult;
  try {
    Object.assign(call, options, plan).url = `${plan.route}`;
    const init = serialize(call, options);
    do {
      result = await withDeadline(call, call.attemptTimeout || Infinity, (signal) =>
        exchange(call, init, signal),
      );
      const delay = result.ok ? undefined : retryDelay(call, init, result.error);
      if (delay === undefined) break;
      void notify(call.onRetry, result.error as RetryableError, {
        attempt: call.attempts + 1,
        delay,
      });
      // A timer may fire a millisecond early, and Retry-After must not be undercut.
      result = await withDeadline(call, delay + 1);
    } while (result.ok);
  } catch (thrown) {
    // Before the first try only bad input throws; after it, only the caller's retry rules.
    result = err(new (call.attempts ? CallbackError : RequestError)(thrown, call));
  }
  void (result.ok
    ? notify(call.onSuccess, result.value, result as never)
    : notify(call.onError, result.error));
  return result;
};
