// Runs the suite for one contender and prints its results. The suite keeps its state in its
// modules, so each contender needs a process.
import { getResults, runTests } from "http-cache-tests/client/runner.mjs";
import suites from "http-cache-tests/tests/index.mjs";
import { contenders } from "./contenders.ts";

const [name, base] = process.argv.slice(2);
const AS_PRIVATE_CACHE = true;
await runTests(suites, await contenders[name](), AS_PRIVATE_CACHE, base);
process.stdout.write(JSON.stringify(getResults()), () => process.exit());
