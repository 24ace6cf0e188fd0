export { createHooks } from "./create-hooks.ts";
export type { GetHook, GetState, Hooks, WriteHook, WriteState } from "./hook-types.ts";
