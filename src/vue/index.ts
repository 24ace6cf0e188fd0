export { createHooks } from "./create-hooks.ts";
export type { Hooks } from "./hook-types.ts";
