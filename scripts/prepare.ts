import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const root: string = join(import.meta.dirname, "..");

/** Runs a command to its end. If it fails, this process ends in the same way. */
export function runOrExit(command: string, args: string[], folder = "."): void {
  const { status, signal, error } = spawnSync(command, args, {
    cwd: join(root, folder),
    stdio: "inherit",
  });
  if (error) throw error;
  if (signal) process.kill(process.pid, signal);
  if (status !== 0) process.exit(status ?? 1);
}

/** Builds the package, and installs the large tools that have a `package.json` of their own. */
export function prepare(toolsFolder?: string): void {
  runOrExit("npx", ["tsdown", "--log-level", "error"]);
  if (toolsFolder)
    runOrExit("npx", ["--yes", "pnpm@10", "install", "--frozen-lockfile", "--silent"], toolsFolder);
}
