// Runs the behaviour suite on each Node version, transport, undici and protocol.
// Arguments go to vitest.
import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";

// Each is a project of vitest.config.ts. `pnpm test` has Node 20 over HTTP/1.1, where undici 8
// does not run.
const LEGS = {
  20: ["undici7-http2"],
  22: ["fetch", "undici7", "undici8"],
  24: ["fetch", "undici7", "undici8", "undici8-http2"],
};

const root = join(import.meta.dirname, "../../..");
const vitest = [
  "node_modules/vitest/vitest.mjs",
  "run",
  "--config=test/integration/matrix/vitest.config.ts",
];

for (const [version, projects] of Object.entries(LEGS)) {
  const bin = join(root, `test/integration/runtimes/node_modules/node${version}/bin`);
  console.log(`\nNode ${version}: ${projects.join(", ")}`);
  const { status, error } = spawnSync(
    join(bin, "node"),
    [...vitest, ...projects.map((name) => `--project=${name}`), ...process.argv.slice(2)],
    {
      cwd: root,
      stdio: "inherit",
      env: { ...process.env, PATH: bin + delimiter + process.env.PATH },
    },
  );
  if (error) throw error;
  if (status !== 0) process.exitCode = 1;
}
