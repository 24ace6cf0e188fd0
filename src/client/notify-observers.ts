import type { StageResult } from "../pipeline/stage-result.ts";
import { isControlFlow, passControlFlow } from "./control-flow.ts";
import { logRejection } from "./notify.ts";
import type { AllOptions } from "./options.ts";

/** Tells `onSuccess` or `onError` how a call ended. It throws only a framework's control flow. */
export function notifyObservers(result: StageResult, options: AllOptions): void {
  const { onSuccess, onError } = options;
  if (!result.ok) passControlFlow(result.error, options);
  try {
    // The pipeline's Ok holds the reply's status and headers.
    logRejection(
      result.ok
        ? onSuccess?.(result.value, result as typeof result & Pick<Response, "status" | "headers">)
        : onError?.(result.error),
    );
  } catch (thrown) {
    if (isControlFlow(thrown, options)) throw thrown;
    console.error(thrown);
  }
}
