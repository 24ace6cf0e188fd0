/** Anything can be thrown. What is not an Error becomes the `cause` of one. */
export const toError = (cause: unknown): Error =>
  cause instanceof Error ? cause : new Error(messageOf(cause), { cause });

/** The words of a thrown value. */
export const messageOf = (thrown: unknown): string => {
  try {
    // Node's error for a host whose every address refused has only a code.
    const error = thrown as { message?: unknown; code?: unknown } | undefined;
    return String(error?.message || error?.code || thrown);
  } catch {
    // An object with no prototype has no text.
    return typeof thrown;
  }
};

/** JSON drops an Error's message, and a structured clone drops its name and fields. */
export const toPlainError = (error: Error): object => ({
  ...error,
  name: error.name,
  message: error.message,
});
