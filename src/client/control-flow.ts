import type { FetchError } from "../errors/errors.ts";
import { isNextControlFlow } from "../hosts/next.ts";
import type { AllOptions } from "./options.ts";

/** Whether a framework threw this to steer itself, and so must get it back. */
export function isControlFlow(thrown: unknown, { rethrow }: AllOptions): boolean {
  try {
    return isNextControlFlow(thrown) || !!rethrow?.(thrown);
  } catch {
    return false;
  }
}

/** Throws the control flow that an error stands for, if it does. Middleware may have wrapped it. */
export function passControlFlow({ name, cause }: FetchError, options: AllOptions): void {
  if (name !== "CallbackError" && name !== "RequestError" && name !== "ValidationError") return;
  for (const thrown of [cause, cause instanceof Error ? cause.cause : undefined]) {
    if (thrown !== undefined && isControlFlow(thrown, options)) throw thrown;
  }
}
