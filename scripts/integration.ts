// Runs one suite of test/integration. The arguments after its name go to the suite.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { prepare, root, runOrExit } from "./prepare.ts";

/** The suites that use another's tools. */
const TOOLS_OF: Record<string, string> = { matrix: "runtimes" };

const [suite = "", ...args] = process.argv.slice(2);
const suites = readdirSync(join(root, "test/integration"));
if (!suites.includes(suite)) {
  console.error(`Usage: pnpm test:integration <${suites.join("|")}>`);
  process.exit(2);
}

const has = (path: string): boolean => existsSync(join(root, path));
const folder = `test/integration/${suite}`;
const tools = `test/integration/${TOOLS_OF[suite] ?? suite}`;
prepare(has(`${tools}/package.json`) ? tools : undefined);
if (has(`${folder}/run.ts`)) runOrExit("npx", ["tsx", `${folder}/run.ts`, ...args]);
else runOrExit("npx", ["vitest", "run", "--config", `${folder}/vitest.config.ts`, ...args]);
