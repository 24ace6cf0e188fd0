export type { Drift } from "./find-drift.ts";
export { observeHono, observeNextRoute, observeResponse } from "./observe-servers.ts";
export { observe, type ObserveMiddleware } from "./observe.ts";
export type { ObserveOptions } from "./recorder.ts";

// For the compiler to name in other packages' declarations. See docs/runtimes.md#publish-a-library.
export type { HonoContext as _HonoContext } from "./observe-servers.ts";
