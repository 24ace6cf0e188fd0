/** Tells an observer. It is not waited for, and what it throws is logged. */
export const notify = async <Args extends unknown[]>(
  observer: ((...args: Args) => unknown) | undefined,
  ...args: Args
): Promise<void> => {
  try {
    await observer?.(...args);
  } catch (thrown) {
    console.error(thrown);
  }
};

/** For what an observer has returned, which may be a promise that nobody waits for. */
export function logRejection(returned: unknown): void {
  if (returned) void notify(() => returned);
}
