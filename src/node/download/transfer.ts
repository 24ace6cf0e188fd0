import { notify } from "../../client/notify.ts";
import type { RootCall } from "../../client/options.ts";
import type { Middleware } from "../../client/send/middleware.ts";
import { bodyOf, discard } from "../../client/send/reply.ts";
import type { CallInfo } from "../../errors/call-error.ts";
import { NetworkError, SizeError } from "../../errors/errors.ts";
import type { Progress } from "../../middleware/progress.ts";
import { maxBytesOf } from "../../pipeline/parse/parse.ts";
import type { StageResult } from "../../pipeline/stage-result.ts";
import { err, ok } from "../../result/result.ts";
import { messageOf } from "../../result/to-error.ts";
import { readChunks, type Chunks } from "../../stream/read-chunks.ts";
import { MISMATCH, startCheck, type IntegrityCheck } from "../integrity.ts";
import type { PartialFile } from "./partial-file.ts";
import { fittingRange, isPart, isUseless, UNKNOWN, versionOf, type Range } from "./ranges.ts";

export interface TransferOptions {
  readonly idleTimeout: number | false;
  readonly integrity: string | undefined;
  readonly onProgress: ((progress: Progress) => unknown) | undefined;
}

/**
 * What a try that did not finish the file did for it.
 * - `part`: it added all that the server offered, which was less than was asked for.
 * - `progress`: it added bytes that the next try can build on, and then failed.
 * - `restart`: it threw away the bytes of earlier tries.
 * - `stall`: none of these.
 */
export type Outcome = "part" | "progress" | "restart" | "stall";

/** The request was sent, so this is no RequestError. The code tells it from a broken connection. */
export const toDiskError = (thrown: unknown, path: string, call: CallInfo): NetworkError =>
  new NetworkError(`cannot write ${path}: ${messageOf(thrown)}`, thrown, call, {
    code: Object(thrown).code,
    retryable: false,
  });

const misfit = (what: string, call: CallInfo): StageResult =>
  err(new NetworkError<"NetworkError">(`the server sent ${what}`, undefined, call));

/** Carries a file from one try to the next: `resume` asks for what is missing, and `save` adds it. */
export class Transfer {
  readonly #file: PartialFile;
  readonly #options: TransferOptions;
  #version = UNKNOWN;
  /** The bytes given to the file and the check. The write of a try that timed out may lag behind. */
  #size = 0;
  #check!: IntegrityCheck;
  #outcome: Outcome = "stall";
  /** The caller asked for a range, so that is the whole file, and none of ours can be asked for. */
  #hasOwnRange = false;

  constructor(file: PartialFile, options: TransferOptions) {
    this.#file = file;
    this.#options = options;
  }

  /** How many bytes the next reply may build on. */
  get #kept(): number {
    return this.#version.validator && !this.#hasOwnRange ? this.#size : 0;
  }

  /** Reports on the try that has just failed, and starts the record of the next. */
  readonly takeOutcome = (): Outcome => {
    const outcome = this.#outcome;
    this.#outcome = "stall";
    return this.#kept || outcome === "restart" ? outcome : "stall";
  };

  readonly resume: Middleware = (next) => async (request) => {
    this.#hasOwnRange = request.headers.has("range");
    const kept = this.#kept;
    if (!kept || request.method !== "GET") return next(request);

    const headers = new Headers(request.headers);
    headers.set("range", `bytes=${kept}-`);
    headers.set("if-range", this.#version.validator!);
    const reply = await next({ ...request, headers });
    if (!isUseless(reply, this.#version, kept)) return reply;
    discard(bodyOf(reply));
    this.#version = UNKNOWN;
    return next(request);
  };

  async save(reply: Response, call: RootCall): Promise<StageResult> {
    const kept = this.#kept;
    let range: Range | undefined;
    if (isPart(reply) && !this.#hasOwnRange) {
      range = fittingRange(reply, kept ? this.#version : UNKNOWN, kept);
      if (!range) return misfit("a wrong range", call);
      this.#version = { ...(kept ? this.#version : versionOf(reply)), total: range.total };
    } else this.#version = versionOf(reply);

    const { total } = this.#version;
    const chunks = readChunks(reply, call, call.deadline, this.#options.idleTimeout);
    try {
      if (!range || !kept) await this.#startOver();
      const written = await this.#write(
        chunks,
        range ?? { start: 0, end: total ?? Infinity, total },
        call,
      );
      return written.andThen(() => this.#finish(total, range, call));
    } catch (thrown) {
      this.#version = UNKNOWN;
      return err(toDiskError(thrown, this.#file.path, call));
    } finally {
      chunks.close();
    }
  }

  #startOver(): Promise<void> {
    if (this.#size) this.#outcome = "restart";
    this.#size = 0;
    this.#check = startCheck(String(this.#options.integrity));
    return this.#file.empty();
  }

  async #write(chunks: Chunks, { start, end, total }: Range, call: RootCall): Promise<StageResult> {
    const maxBytes = maxBytesOf(call.options);
    if (total !== undefined && total > maxBytes) return err(new SizeError(maxBytes, call));
    for (let position = start; ;) {
      void notify(this.#options.onProgress, { loaded: this.#size, total });
      const chunk = await chunks.next();
      if (!chunk.ok || !chunk.value) return chunk;
      // A part may begin before the byte that was asked for.
      const fresh = chunk.value.subarray(this.#size - position);
      position += chunk.value.length;
      if (position > maxBytes) return err(new SizeError(maxBytes, call));
      if (position > end) {
        this.#version = UNKNOWN;
        return misfit("more bytes than it declared", call);
      }
      if (fresh.length && this.#outcome === "stall") this.#outcome = "progress";
      this.#size += fresh.length;
      this.#check.add(fresh);
      await this.#file.append(fresh);
    }
  }

  #finish(total: number | undefined, range: Range | undefined, call: RootCall): StageResult {
    const { path, size } = this.#file;
    if (size !== (total ?? this.#size)) {
      if (size === range?.end && this.#outcome === "progress") this.#outcome = "part";
      return misfit(`${size} bytes of ${total}`, call);
    }
    // Whatever fails from here on, nothing is left to ask for but the whole.
    this.#version = UNKNOWN;
    return this.#check.matches()
      ? ok({ path, size })
      : err(new NetworkError<"NetworkError">(MISMATCH, undefined, call));
  }
}
