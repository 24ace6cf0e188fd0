import type { Rolldown } from "tsdown";

/** The entries whose types an entry hands on, besides those of the root. */
const BUILDS_ON: Record<string, string[]> = {
  stream: ["api"],
  testing: ["api"],
  query: ["api"],
  react: ["query"],
  vue: ["query"],
};

/**
 * Has each entry's declarations load those of the entries under it. The compiler names a type only
 * through a module that it has loaded, so a package that imports nothing but `surefetch/api` could
 * not otherwise export an `HttpError`. The scripts get no such import.
 */
export const linkedEntries: Rolldown.Plugin = {
  name: "linked-entries",
  generateBundle(_options, bundle) {
    for (const [name, file] of Object.entries(bundle)) {
      const [, entry, format] = /^(\w+)\/index\.d\.(c?)ts$/.exec(name) ?? [];
      if (!entry || entry === "eslint" || file.type !== "chunk") continue;
      const folders = ["..", ...(BUILDS_ON[entry] ?? []).map((other) => `../${other}`)];
      file.code += folders.map((folder) => `\nimport "${folder}/index.${format}js";`).join("");
    }
  },
};
