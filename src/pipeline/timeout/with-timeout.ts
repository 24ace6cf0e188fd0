import type { StageResult } from "../stage-result.ts";
import type { Call, Stage } from "../stage.ts";
import { Deadline, within } from "./deadline.ts";

/** The options of `withTimeout`. */
export interface TimeoutOptions {
  /** Milliseconds for the whole call: every try, the waits and the body. Default: 30 000. */
  timeout?: number | false | undefined;
}

export const DEFAULT_TIMEOUT = 30_000;

/** In milliseconds. No limit is `Infinity`. */
export const timeoutOf = ({ timeout }: TimeoutOptions): number =>
  timeout === false ? Infinity : (timeout ?? DEFAULT_TIMEOUT);

/** Runs one try under a deadline of its own, so that the call can outlive it. */
export function limitTry<Input, Output, Options>(
  timeout: number,
  stage: Stage<Input, Output, Options>,
  input: Input,
  call: Call<Options>,
): Promise<StageResult<Output>> {
  const deadline = new Deadline(call).limit(timeout, "attempt").follow(call.deadline);
  return within(deadline, () => stage(input, { ...call, deadline }));
}

/**
 * Ends the call with a TimeoutError once `timeout` has passed since it was made, even if a stage
 * hangs. Inside `withRetry`, it limits each try.
 */
export function withTimeout<Input, Output, Options = unknown, OwnError = never>(
  stage: Stage<Input, Output, Options, OwnError>,
): Stage<Input, Output, Options & TimeoutOptions, OwnError>;
export function withTimeout(
  stage: Stage<unknown, unknown, TimeoutOptions>,
): Stage<unknown, unknown, TimeoutOptions> {
  return (input, call) => {
    const timeout = timeoutOf(call.options);
    if (call.isTry) return limitTry(timeout, stage, input, call);
    call.deadline.limit(timeout);
    return stage(input, call);
  };
}
