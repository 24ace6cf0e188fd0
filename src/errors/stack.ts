/**
 * Starts an error's stack afresh from here. Where that is the function that the caller awaits, V8
 * adds the caller to it, which a stack from a timer or a socket's event never has.
 */
export const restartStack = (error: Error): void => Error.captureStackTrace?.(error, restartStack);

/** Makes an error whose stack will be restarted. Taking one is most of the cost of a failed call. */
export function withoutStack<E extends Error>(make: () => E): E {
  const limit = Error.stackTraceLimit;
  // Where the built-ins are frozen this fails, quietly.
  if (!limit || !Error.captureStackTrace || !Reflect.set(Error, "stackTraceLimit", 0))
    return make();
  try {
    return make();
  } finally {
    Error.stackTraceLimit = limit;
  }
}
