import type { Rolldown } from "tsdown";

/** esbuild takes `const LIMIT = 2 ** 20` for a side effect. Once marked, it folds or drops it. */
const markArithmetic = (code: string): string =>
  code.replace(
    /^(const [\w$]+ = )([\w$]+(?: (?:\*\*|[*/+-]) [\w$]+)+);$/gm,
    "$1/* @__PURE__ */ (() => $2)();",
  );

/** webpack keeps an unused subclass, with all that it uses. esbuild takes this mark off again. */
const markSubclasses = (code: string): string =>
  code.replace(
    /^var ([\w$]+) = class (?:\1 )?(extends [\w$.]+ \{(?:\n[^]*?^)?\});$/gm,
    "var $1 = /* @__PURE__ */ (() => class $1 $2)();",
  );

/** The package has no side effects, so esbuild would ignore these, and warn our users of each. */
const removeBareImports = (code: string): string => code.replace(/^import "\.[^"]+";\n/gm, "");

/** Writes each chunk so that a user's bundler can drop any part of it that is not used. */
export const droppable: Rolldown.Plugin = {
  name: "droppable",
  generateBundle({ format }, bundle) {
    if (format !== "es") return;
    for (const file of Object.values(bundle)) {
      if (file.type === "chunk")
        file.code = removeBareImports(markSubclasses(markArithmetic(file.code)));
    }
  },
};
