import { unsent } from "../../errors/call-error.ts";
import type { FetchError } from "../../errors/errors.ts";
import { err } from "../../result/result.ts";
import type { SerializedRequest } from "../serialize/request.ts";
import type { StageResult } from "../stage-result.ts";
import type { Call, Stage } from "../stage.ts";
import { pause } from "../timeout/timers.ts";
import { nextDelay } from "./next-delay.ts";

/** The options of `withRetry`. */
export interface RetryCountOptions {
  /** How many tries may follow the first. Default: 2. */
  retry?: number | false | undefined;
}

/** The retry loop. After a failed try, `delayAfter` gives the wait, or `undefined` to stop. */
export async function retry<Output, Options>(
  tryOnce: Stage<SerializedRequest, Output, Options>,
  request: SerializedRequest,
  { route, options, deadline }: Call<Options>,
  delayAfter: (error: FetchError, failedTry: Call<Options>) => number | undefined,
): Promise<StageResult<Output>> {
  const { method, url } = request;
  let previousError;
  deadline.call = unsent(method, url);
  for (let attempts = 1; !deadline.reason; attempts++) {
    // Written out, since V8 takes microseconds over a spread that new fields follow.
    const thisTry: Call<Options> = {
      method,
      url,
      attempts,
      route,
      options,
      deadline,
      isTry: true,
      previousError,
    };
    deadline.call = thisTry;
    const result: StageResult<Output> = await tryOnce(request, thisTry);
    if (result.ok || deadline.aborted) return result;
    previousError = result.error;
    const delay = delayAfter(previousError, thisTry);
    if (delay === undefined) return result;
    await pause(delay, deadline);
  }
  return err(deadline.reason);
}

/**
 * Tries again after a failed connection, or a status such as 503, and obeys `Retry-After`. It
 * repeats only a GET, a HEAD, an OPTIONS or a request with an `Idempotency-Key` header.
 */
export function withRetry<Output, Options = unknown, OwnError = never>(
  stage: Stage<SerializedRequest, Output, Options, OwnError>,
): Stage<SerializedRequest, Output, Options & RetryCountOptions, OwnError>;
export function withRetry(
  stage: Stage<SerializedRequest, unknown, RetryCountOptions>,
): Stage<SerializedRequest, unknown, RetryCountOptions> {
  return (request, call) =>
    retry(stage, request, call, (error, failedTry) =>
      nextDelay(error, request, failedTry, { limit: call.options.retry }),
    );
}
