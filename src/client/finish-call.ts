import { CallbackError } from "../errors/errors.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import { err, type Result } from "../result/result.ts";
import { isControlFlow } from "./control-flow.ts";
import { notifyObservers } from "./notify-observers.ts";
import type { AllOptions } from "./options.ts";

/** Applies a client's `mapError`. */
export function mapFailure<T>(
  result: StageResult<T>,
  { options }: { readonly options: AllOptions },
): Result<T, unknown> {
  const { mapError } = options;
  if (result.ok || !mapError) return result;
  try {
    return err(mapError(result.error));
  } catch (thrown) {
    if (isControlFlow(thrown, options)) throw thrown;
    return err(new CallbackError(thrown, result.error));
  }
}

/** The usual end of a call: `onSuccess` or `onError` hears of it, and then `mapError` runs. */
export function finishCall<T>(
  result: StageResult<T>,
  call: { readonly options: AllOptions },
): Result<T, unknown> {
  notifyObservers(result, call.options);
  return mapFailure(result, call);
}
