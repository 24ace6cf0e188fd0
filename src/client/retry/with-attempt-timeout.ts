import { limitTry } from "../../pipeline/timeout/with-timeout.ts";
import type { RootStage } from "../options.ts";

/** Limits each try to `attemptTimeout`. A try gets its own deadline only if that would end first. */
export const withAttemptTimeout =
  <Input, Output>(tryOnce: RootStage<Input, Output>): RootStage<Input, Output> =>
  (input, call) => {
    const timeout = call.options.attemptTimeout;
    return timeout && timeout < call.deadline.timeLeft()
      ? limitTry(timeout, tryOnce, input, call)
      : tryOnce(input, call);
  };
