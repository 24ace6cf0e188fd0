// Runs the benchmark that the first argument names, or else those of throughput.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { prepare, root, runOrExit } from "./prepare.ts";

const args = process.argv.slice(2);
const name = existsSync(join(root, `perf/${args[0]}.ts`)) ? args.shift() : "throughput";
prepare("perf");
runOrExit(process.execPath, ["--expose-gc", "--import", "tsx", `perf/${name}.ts`, ...args]);
