// Runs the tests of each file that is saved, or those that the arguments name.
// Vitest's own watcher cannot: the tests import the build, so it would run them all.
import { spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { root } from "./prepare.ts";
import { testsOf } from "./tests-of.ts";

/** An editor may write a file several times in one save. */
const SETTLE_MS = 100;

const named = process.argv.slice(2);
const options = { cwd: root, stdio: "inherit" } as const;
const changed = new Set<string>();
let timer: NodeJS.Timeout | undefined;
let running: ChildProcess | undefined;

const build = (): boolean => !spawnSync("npx", ["tsdown", "--log-level", "error"], options).status;

async function rerun(): Promise<void> {
  if (running?.kill()) await once(running, "exit");
  const paths = [...changed];
  changed.clear();
  const tests = named.length ? named : [...new Set(paths.flatMap(testsOf))];
  if (!tests.length || (paths.some((path) => path.startsWith("src/")) && !build())) return;
  const projects = [
    "--project=fetch",
    ...(tests.some((test) => test.includes(".test-d")) ? ["--project=types"] : []),
  ];
  running = spawn(
    process.execPath,
    ["node_modules/vitest/vitest.mjs", "run", ...projects, ...tests],
    options,
  );
}

const testFolders = readdirSync(join(root, "test"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== "integration")
  .map(({ name }) => `test/${name}`);

build();
// Folder by folder, to stay out of the large tools under test/integration.
for (const folder of ["src", "test", ...testFolders]) {
  watch(join(root, folder), { recursive: folder !== "test" }, (_event, name) => {
    if (!name?.endsWith(".ts")) return;
    changed.add(`${folder}/${name.replaceAll("\\", "/")}`);
    clearTimeout(timer);
    timer = setTimeout(rerun, SETTLE_MS);
  });
}
console.log("Save a file in src/ or test/ to run its tests.");
