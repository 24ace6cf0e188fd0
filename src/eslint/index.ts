import { mustUseResult, type Rule } from "./must-use-result.ts";

/**
 * The ESLint plugin, for a config that names the rule itself.
 *
 * Its rule has no options. It reports a Result, or a promise of one, that is dropped by a
 * statement, by `&&`, `?.` or `?:`, on either side of a comma, in an unused `Promise.all`, or by a
 * caller such as `forEach`. It does not follow a variable: `no-unused-vars` finds one that is never
 * read.
 */
export const plugin: { meta: { name: string }; rules: { "must-use-result": Rule } } = {
  meta: { name: "surefetch" },
  rules: { "must-use-result": mustUseResult },
};

/** A flat config that makes an ignored Result an error in TypeScript files. */
export const recommended: {
  name: string;
  files: string[];
  plugins: { surefetch: typeof plugin };
  rules: { "surefetch/must-use-result": "error" };
} = {
  name: "surefetch/recommended",
  files: ["**/*.{ts,tsx,mts,cts}"],
  plugins: { surefetch: plugin },
  rules: { "surefetch/must-use-result": "error" },
};

// For the compiler to name in other packages' declarations. See docs/runtimes.md#publish-a-library.
export type { Rule as _Rule } from "./must-use-result.ts";
