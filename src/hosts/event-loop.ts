type Defer = (callback: () => void) => unknown;

const presentDefer = (): Defer =>
  (globalThis as { setImmediate?: Defer }).setImmediate ?? setTimeout;

// Taken once, since a test's fake timers would never call back.
const defer = /* @__PURE__ */ presentDefer();

/**
 * Lets timers and I/O run. Jest's and Vitest's fake timers are known by their `clock`, and a test
 * that moves that clock expects all to have happened by then.
 */
export const nextTurn = (): Promise<void> =>
  new Promise((resolve) =>
    "clock" in setTimeout || "clock" in defer ? resolve() : defer(resolve),
  );
