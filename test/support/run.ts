import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a command without blocking, so that a server in this process can answer it. */
export async function run(command, args, options = {}) {
  const child = spawn(command, args, { cwd: root, stdio: ["ignore", "pipe", "pipe"], ...options });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { code, stdout, stderr };
}

export const runNode = (args, options) => run(process.execPath, args, options);

/** A folder for one test. It is inside the project, so "surefetch" and its peers resolve from it. */
export function scratchFolder() {
  mkdirSync(join(root, ".scratch"), { recursive: true });
  const folder = mkdtempSync(join(root, ".scratch", "test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a long-running command, and waits until its output matches `ready`. */
export async function start(command, args, ready, options = {}) {
  const child = spawn(command, args, { cwd: root, stdio: ["ignore", "pipe", "pipe"], ...options });
  const exited = once(child, "close");
  let output = "";
  const match = await new Promise((resolve, reject) => {
    const listen = (chunk) => {
      const found = ready.exec((output += chunk));
      if (found) resolve(found);
    };
    child.stdout.on("data", listen);
    child.stderr.on("data", listen);
    exited.then(() => reject(new Error(`${command} ended early: ${output}`)), reject);
  });
  return {
    match,
    output: () => output,
    stop: async (signal) => void (child.kill(signal), await exited),
  };
}
