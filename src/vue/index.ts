export { createHooks } from "./create-hooks.ts";
export type { GetHook, GetState, Hooks, WriteHook, WriteState } from "./hook-types.ts";

// For the compiler to name in other packages' declarations. See docs/runtimes.md#publish-a-library.
export type { MutateOptions as _MutateOptions } from "@tanstack/vue-query";
