import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Rolldown } from "tsdown";

/** Writes the licence of each package that is bundled into the command. */
export const licenceNotices: Rolldown.Plugin = {
  name: "licence-notices",
  generateBundle(_options, bundle) {
    const modules = Object.values(bundle).flatMap((file) =>
      file.type === "chunk" ? file.moduleIds : [],
    );
    const folders = new Set(
      modules.flatMap((id) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []),
    );
    const notices = [...folders].map((folder) => {
      const read = (name: string): string => readFileSync(join(folder, name), "utf8");
      const { name, version } = JSON.parse(read("package.json")) as {
        name: string;
        version: string;
      };
      const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
      if (!licence) throw new Error(`${name} has no licence file`);
      return `${name} ${version}\n\n${read(licence).trim()}\n`;
    });
    this.emitFile({
      type: "asset",
      fileName: "THIRD-PARTY-NOTICES.txt",
      source: notices.sort().join("\n---\n\n"),
    });
  },
};
