import { printable } from "../errors/printable.ts";
import { writeAtomically } from "../files/write-atomically.ts";
import { InputError } from "../openapi/input-error.ts";
import type { Command } from "./arguments.ts";
import { describeFault, generateWithinHeap } from "./generate-within-heap.ts";
import type { Job } from "./job.ts";
import { listWarnings } from "./list-warnings.ts";
import { readOutput } from "./read-output.ts";
import { splitRecord, withRecord } from "./record-settings.ts";
import { describeSettings } from "./settings.ts";

/** A document's text must not steer the terminal. */
export const printError = (line: string): void => console.error(printable(line));

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Why a module fails `--check`. To run it again with the wrong flags would rewrite it wrongly. */
function describeStale(job: Job, earlier: string | undefined): string {
  const [recorded] = splitRecord(earlier ?? "");
  const given = describeSettings(job);
  if (earlier === undefined || recorded === given)
    return `${job.out} is out of date; run this again without --check`;
  return recorded
    ? `${job.out} was generated with ${recorded}, and is out of date for ${given}; check it with its own flags`
    : `${job.out} is out of date, or was generated with other flags; run the command that made it`;
}

/** Generates once, and gives the exit code. When `isRepeat`, it says nothing if nothing changed. */
export async function runJob(
  job: Job,
  { check, allWarnings }: Command,
  isRepeat = false,
): Promise<number> {
  const { out } = job;
  try {
    const { code, endpointCount, typeCount, warnings } = await generateWithinHeap(job);
    const module = withRecord(code, job);
    const earlier = readOutput(out);
    const isCurrent = check ? splitRecord(earlier ?? "")[1] === code : earlier === module;
    if (isCurrent && isRepeat) return 0;
    for (const line of listWarnings(warnings, allWarnings)) printError(line);
    if (check && !isCurrent) throw new InputError(describeStale(job, earlier));
    if (!isCurrent) writeAtomically(out, module);
    const counts = [
      counted(endpointCount, "endpoint"),
      counted(typeCount, "type"),
      counted(warnings.length, "warning"),
    ];
    console.log(`${isCurrent ? `${out} is up to date` : `Wrote ${out}`}: ${counts.join(", ")}`);
    return 0;
  } catch (thrown) {
    printError(`error: ${describeFault(thrown, job)}`);
    return 1;
  }
}
