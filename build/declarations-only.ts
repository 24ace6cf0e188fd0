import type { Rolldown } from "tsdown";

/** Drops a build's scripts. tsdown's own `emitDtsOnly` still writes those of CommonJS. */
export const declarationsOnly: Rolldown.Plugin = {
  name: "declarations-only",
  generateBundle(_options, bundle) {
    for (const name of Object.keys(bundle)) if (!/\.d\.c?ts$/.test(name)) delete bundle[name];
  },
};
