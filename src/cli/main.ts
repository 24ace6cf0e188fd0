#!/usr/bin/env node
import { createRequire } from "node:module";
import { HELP, readArguments, UsageError } from "./arguments.ts";
import { printError, runJob, watchJob } from "./run-job.ts";

try {
  const job = readArguments(process.argv.slice(2));
  if (job === "help") console.log(HELP);
  else if (job === "version")
    console.log(
      (createRequire(import.meta.url)("../../package.json") as { version: string }).version,
    );
  else process.exitCode = await (job.watch ? watchJob(job) : runJob(job));
} catch (thrown) {
  if (!(thrown instanceof UsageError)) throw thrown;
  printError(`error: ${thrown.message}. See surefetch --help`);
  process.exitCode = 2;
}
