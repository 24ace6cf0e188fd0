import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** A folder inside the project, so that "surefetch" and valibot resolve from it. */
export function scratchFolder(): string {
  const parent = fileURLToPath(new URL("../../.scratch/", import.meta.url));
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(`${parent}perf-`);
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Type-checks files under `strict` in a fresh compiler. Throws if one does not compile. */
export function typeCheck(...files: string[]): { seconds: number; instantiations: number } {
  const tsc = createRequire(new URL("../../package.json", import.meta.url)).resolve(
    "typescript/bin/tsc",
  );
  const flags =
    "--ignoreConfig --noEmit --strict --noUnusedLocals --skipLibCheck --module nodenext --extendedDiagnostics";
  const start = performance.now();
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags.split(" "), ...files], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(stdout.slice(0, 4000));
  return {
    seconds: (performance.now() - start) / 1000,
    instantiations: Number(/Instantiations:\s+(\d+)/.exec(stdout)![1]),
  };
}
