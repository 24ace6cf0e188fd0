export type { Drift } from "./find-drift.ts";
export { observeHono, observeNextRoute, observeResponse } from "./observe-servers.ts";
export { observe, type ObserveMiddleware } from "./observe.ts";
export type { ObserveOptions } from "./recorder.ts";
