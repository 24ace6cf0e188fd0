import type { Rolldown } from "tsdown";

/** Drops the declarations of modules that have no public type. Nothing imports them. */
export const noEmptyDeclarations: Rolldown.Plugin = {
  name: "no-empty-declarations",
  generateBundle(_options, bundle) {
    for (const [name, file] of Object.entries(bundle)) {
      if (file.type === "chunk" && /^(export \{\s*\};)?$/.test(file.code.trim()))
        delete bundle[name];
    }
  },
};
