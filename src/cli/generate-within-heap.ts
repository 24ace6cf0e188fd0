import { fork } from "node:child_process";
import { generate, type Generated } from "../openapi/generate.ts";
import { InputError } from "../openapi/input-error.ts";
import { HeapError } from "../openapi/read/limits.ts";
import { labelOf } from "../openapi/read/read-source.ts";
import { messageOf } from "../result/to-error.ts";
import { tryResult } from "../result/try-result.ts";
import type { Job } from "./job.ts";

// A full heap ends a process with a dump, and nothing in it can catch that. So a document that may
// not fit is tried in a process of its own, with the same heap.

const TRIAL = "SUREFETCH_HEAP_TRIAL";

interface Report {
  readonly files: string[];
  readonly generated?: Generated;
  readonly fault?: string;
}

export const isTrial = (): boolean => !!process.env[TRIAL] && !!process.send;

/** The other process's side. */
export function serveTrial(): void {
  process.once("message", async (job: Job & { root: string }) => {
    const files: string[] = [];
    const options = { ...job, root: new URL(job.root), skipsHeapCheck: true };
    const [generated, error] = await tryResult(() =>
      generate({ ...options, onFile: (path) => files.push(path) }),
    );
    const report: Report = error
      ? { files, fault: describeFault(error, options) }
      : { files, generated };
    process.send!(report, () => process.disconnect());
  });
}

function runTrial(job: Job): Promise<Report | undefined> {
  const env = { ...process.env, [TRIAL]: "1" };
  const child = fork(process.argv[1]!, { env, stdio: ["ignore", "ignore", "ignore", "ipc"] });
  return new Promise((resolve, reject) => {
    child
      .once("message", resolve)
      .once("error", reject)
      .once("close", () => resolve(undefined));
    child.send(job);
  });
}

/** What went wrong, with the file that it concerns. */
export function describeFault(thrown: unknown, { out, root }: Job): string {
  if (thrown instanceof InputError) return thrown.message;
  return `${"syscall" in Object(thrown) ? out : labelOf(root)}: ${messageOf(thrown)}`;
}

/** As `generate`, but a document is refused for its size only if it really does not fit. */
export async function generateWithinHeap(job: Job): Promise<Generated> {
  try {
    return await generate(job);
  } catch (thrown) {
    if (!(thrown instanceof HeapError)) throw thrown;
    const report = await runTrial(job);
    if (!report) throw thrown;
    for (const path of report.files) job.onFile?.(path);
    if (!report.generated) throw new InputError(report.fault);
    return report.generated;
  }
}
