import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { notify } from "../client/notify.ts";
import { stampOf } from "../files/stamp-of.ts";
import { removeLeftovers, writeAtomically } from "../files/write-atomically.ts";
import { messageOf } from "../result/to-error.ts";
import { fromText, toText, type Observed } from "./document.ts";
import type { Drift } from "./find-drift.ts";
import { isLocked, withLock } from "./lock.ts";
import { addSample, type Sample } from "./routes.ts";

/** The options of `observe` and of its forms for servers. */
export interface ObserveOptions {
  /**
   * The OpenAPI document to keep. Default: `observed.openapi.json`.
   *
   * A process that is killed during a write can leave a `.tmp` file and a `.lock` folder beside the
   * file. The next run removes them when it records its first reply, after waiting until the lock
   * is 10 s old.
   */
  file?: string | URL | undefined;
  /** Default: whether `NODE_ENV` is `development`. */
  enabled?: boolean | undefined;
  /** Hears of each place where a reply does not fit the recorded shape, which then widens. */
  onDrift?: ((drift: Drift) => unknown) | undefined;
  /** Hears that the file cannot be read or written. Default: a warning on the console. */
  onError?: ((error: Error) => unknown) | undefined;
}

/** Long enough for the call to have returned, and for a burst of replies to share one write. */
const PAUSE_MS = 25;

/** Merges samples into one file. */
export class Recorder {
  readonly #file: string;
  readonly #working = new Set<Promise<void>>();
  #queue: [Sample, ObserveOptions][] = [];
  #writing: Promise<void> = Promise.resolve();
  #read: { stamp: string; observed: Observed } | undefined;
  #lastComplaint: string | undefined;
  #hasTidied = false;

  constructor(file: string) {
    this.#file = file;
  }

  /** Takes a sample later, so that no caller waits for it. `take` gives nothing to skip the reply. */
  add(take: () => Promise<Sample | undefined> | Sample | undefined, options: ObserveOptions): void {
    const work = notify(async () => {
      await sleep(0);
      const sample = await take();
      if (!sample) return;
      if (this.#queue.push([sample, options]) === 1)
        this.#writing = this.#writing.then(() => this.#writeQueue());
      await this.#writing;
    }).then(() => void this.#working.delete(work));
    this.#working.add(work);
  }

  async flush(): Promise<void> {
    await Promise.all(this.#working);
  }

  #load(): Observed {
    const stamp = stampOf(this.#file);
    if (this.#read?.stamp !== stamp) {
      const text = existsSync(this.#file)
        ? new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(this.#file))
        : "";
      this.#read = { stamp, observed: fromText(text) };
    }
    return this.#read.observed;
  }

  /** The file's routes with the samples merged in, or `undefined` if there is nothing to write. */
  #merged(batch: [Sample, ObserveOptions][], reportsDrift: boolean): Observed | undefined {
    const recorded = this.#load();
    const routes = new Map(recorded.routes);
    for (const [sample, { onDrift }] of batch) {
      const drifts = addSample(routes, sample);
      if (reportsDrift && onDrift) for (const drift of drifts) void notify(onDrift, drift);
    }
    return recorded.isOutdated || !isDeepStrictEqual(routes, recorded.routes)
      ? { ...recorded, routes }
      : undefined;
  }

  /** Clears up after a process that was killed, since this run may never have anything to write. */
  async #tidy(): Promise<void> {
    this.#hasTidied = true;
    if (isLocked(this.#file)) await withLock(this.#file, () => {});
    removeLeftovers(this.#file);
  }

  async #writeQueue(): Promise<void> {
    await sleep(PAUSE_MS);
    const batch = this.#queue;
    this.#queue = [];
    try {
      if (!this.#hasTidied) await this.#tidy();
      if (!this.#merged(batch, true)) return;
      mkdirSync(dirname(this.#file), { recursive: true });
      await withLock(this.#file, () => {
        // Another process may have written since, within the clock's resolution too.
        this.#read = undefined;
        const observed = this.#merged(batch, false);
        if (observed) writeAtomically(this.#file, toText(observed));
      });
      this.#lastComplaint = undefined;
    } catch (cause) {
      const complaint = `surefetch/observe leaves ${this.#file} as it is: ${messageOf(cause)}`;
      if (complaint === this.#lastComplaint) return;
      this.#lastComplaint = complaint;
      for (const onError of new Set(batch.map(([, options]) => options.onError))) {
        if (onError) void notify(onError, new Error(complaint, { cause }));
        else console.warn(complaint);
      }
    }
  }
}

const recorders = new Map<string, Recorder>();

/** The one Recorder of a file, or `undefined` where observing is off. */
export function recorderFor({
  file = "observed.openapi.json",
  enabled,
}: ObserveOptions): Recorder | undefined {
  if (!(enabled ?? process.env["NODE_ENV"] === "development")) return undefined;
  const path = typeof file === "string" ? resolve(file) : fileURLToPath(file);
  if (!recorders.has(path)) recorders.set(path, new Recorder(path));
  return recorders.get(path);
}
