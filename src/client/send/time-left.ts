import type { Deadline } from "../../pipeline/timeout/deadline.ts";

/** Registered, since an app can load a client and its middleware from different builds. */
const DEADLINE: unique symbol = /* @__PURE__ */ Symbol.for("surefetch.deadline");

/** Lets our own middleware find the deadline behind a try's signal. */
export const withDeadline = (signal: AbortSignal, deadline: Deadline): AbortSignal =>
  Object.defineProperty(signal, DEADLINE, { value: deadline });

/** Milliseconds until a try ends, or `Infinity` for a signal that a middleware has made. */
export const timeLeftOf = (signal: AbortSignal & { [DEADLINE]?: Deadline }): number =>
  signal[DEADLINE]?.timeLeft() ?? Infinity;
