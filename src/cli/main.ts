#!/usr/bin/env node
import { createRequire } from "node:module";
import { HELP, readArguments } from "./arguments.ts";
import { isTrial, serveTrial } from "./generate-within-heap.ts";
import { UsageError } from "./job.ts";
import { runCommand, watchCommand } from "./run-command.ts";
import { printError } from "./run-job.ts";

try {
  const command = isTrial() ? "trial" : readArguments(process.argv.slice(2));
  if (command === "trial") serveTrial();
  else if (command === "help") console.log(HELP);
  else if (command === "version")
    console.log(
      (createRequire(import.meta.url)("../../package.json") as { version: string }).version,
    );
  else process.exitCode = await (command.watch ? watchCommand(command) : runCommand(command));
} catch (thrown) {
  if (!(thrown instanceof UsageError)) throw thrown;
  printError(`error: ${thrown.message}. See surefetch --help`);
  process.exitCode = 2;
}
