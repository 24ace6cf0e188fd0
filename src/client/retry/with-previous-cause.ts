import { NetworkError, type FetchError } from "../../errors/errors.ts";
import { whenReady } from "../../result/awaitable.ts";
import type { RootStage } from "../options.ts";
import { isRefusal } from "./with-retry-rules.ts";

/** A copy, since middleware may throw one error for many calls. */
const withCause = (error: FetchError, cause: FetchError): FetchError =>
  Object.assign(new NetworkError<"NetworkError">("", cause), error, { message: error.message });

/** If the circuit breaker refuses a retry, keeps the previous try's error (a 503, say) as `cause`. */
export const withPreviousCause =
  <Input, Output>(tryOnce: RootStage<Input, Output>): RootStage<Input, Output> =>
  (input, call) => {
    const { previousError } = call;
    if (!previousError) return tryOnce(input, call);
    return whenReady(tryOnce(input, call), (result) =>
      result.mapErr((error) => (isRefusal(error) ? withCause(error, previousError) : error)),
    );
  };
