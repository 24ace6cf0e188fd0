import { setTimeout as sleep } from "node:timers/promises";
import { stampOf } from "../files/stamp-of.ts";
import { InputError } from "../openapi/input-error.ts";
import { messageOf } from "../result/to-error.ts";
import type { Command } from "./arguments.ts";
import { UsageError, type Job } from "./job.ts";
import { readConfig } from "./read-config.ts";
import { printError, runJob } from "./run-job.ts";

const FILE_POLL_MS = 150;
const URL_POLL_MS = 3000;

/** Gives no jobs for a bad config, and says why. */
function jobsOf({ source }: Command): Job[] {
  try {
    return typeof source === "string" ? readConfig(source) : [source];
  } catch (thrown) {
    if (thrown instanceof UsageError) throw thrown;
    printError(`error: ${thrown instanceof InputError ? "" : `${source}: `}${messageOf(thrown)}`);
    return [];
  }
}

/** Runs each job, even after one has failed, and gives the exit code. */
export async function runCommand(command: Command): Promise<number> {
  const codes = [];
  for (const job of jobsOf(command)) codes.push(await runJob(job, command));
  return codes.length ? Math.max(...codes) : 1;
}

/** Polls, which sees what file events miss: a file that is replaced, or that is not there yet. */
export async function watchCommand(command: Command): Promise<never> {
  const written = new Set<string>();
  for (;;) {
    const stamps = new Map<string, string>();
    const onFile = (path: string): unknown => stamps.set(path, stampOf(path));
    if (typeof command.source === "string") onFile(command.source);
    const jobs = jobsOf(command);
    for (const job of jobs) {
      if (await runJob({ ...job, onFile }, command, written.has(job.out))) written.delete(job.out);
      else written.add(job.out);
    }
    // A bad config may be waiting for its document.
    const hasOnlyFiles = jobs.length && jobs.every(({ root }) => root.protocol === "file:");
    const pollAt = hasOnlyFiles ? Infinity : performance.now() + URL_POLL_MS;
    do await sleep(FILE_POLL_MS);
    while (
      performance.now() < pollAt &&
      [...stamps].every(([path, stamp]) => stampOf(path) === stamp)
    );
  }
}
