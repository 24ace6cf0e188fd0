type Defer = (callback: () => void) => unknown;

// Taken once, since a test's fake timers would never call back.
const defer: Defer = /* @__PURE__ */ (() =>
  (globalThis as { setImmediate?: Defer }).setImmediate ?? globalThis.setTimeout)();

/** Lets timers and I/O run. Fakes that came before this module are known by their `clock`. */
export const nextTurn = (): Promise<void> =>
  new Promise((resolve) => ("clock" in defer ? resolve() : defer(resolve)));
