import type { Rolldown } from "tsdown";
import { CONFIG_SCHEMA } from "../src/cli/config-schema.ts";

/** Writes the JSON Schema of the command's config file, for editors. */
export const configSchema: Rolldown.Plugin = {
  name: "config-schema",
  generateBundle() {
    const source = `${JSON.stringify(CONFIG_SCHEMA, null, 2)}\n`;
    this.emitFile({ type: "asset", fileName: "config.schema.json", source });
  },
};
