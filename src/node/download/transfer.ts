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
import type { PartialFile } from "./partial-file.ts";
import { fittingRange, versionOf, type Version } from "./ranges.ts";

export interface TransferOptions {
  readonly idleTimeout: number | false;
  readonly onProgress: ((progress: Progress) => unknown) | undefined;
}

const UNKNOWN: Version = { validator: undefined, total: undefined };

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
  /** The caller asked for a range, so that is the whole file, and none of ours can be asked for. */
  #hasOwnRange = false;

  constructor(file: PartialFile, options: TransferOptions) {
    this.#file = file;
    this.#options = options;
  }

  readonly resume: Middleware = (next) => async (request) => {
    const { size } = this.#file;
    const { validator } = this.#version;
    this.#hasOwnRange = request.headers.has("range");
    if (!size || !validator || this.#hasOwnRange || request.method !== "GET") return next(request);

    const headers = new Headers(request.headers);
    headers.set("range", `bytes=${size}-`);
    headers.set("if-range", validator);
    const reply = await next({ ...request, headers });
    const isUseless =
      reply.status === 416 ||
      (reply.status === 206 && !fittingRange(reply.headers, this.#version, size));
    if (!isUseless) return reply;
    discard(bodyOf(reply));
    this.#version = UNKNOWN;
    return next(request);
  };

  async save(reply: Response, call: RootCall): Promise<StageResult> {
    let start = 0;
    if (reply.status === 206 && !this.#hasOwnRange) {
      const held = this.#version.validator ? this.#file.size : 0;
      const range = fittingRange(reply.headers, this.#version, held);
      if (!range) return misfit("a wrong range", call);
      start = range.start;
      this.#version = { ...this.#version, total: range.total };
    } else this.#version = versionOf(reply.headers);

    const chunks = readChunks(reply, call, call.deadline, this.#options.idleTimeout);
    try {
      return await this.#write(chunks, start, call);
    } catch (thrown) {
      this.#version = UNKNOWN;
      return err(toDiskError(thrown, this.#file.path, call));
    } finally {
      chunks.close();
    }
  }

  async #write(chunks: Chunks, start: number, call: RootCall): Promise<StageResult> {
    const file = this.#file;
    const { total } = this.#version;
    const maxBytes = maxBytesOf(call.options);
    if (total !== undefined && total > maxBytes) return err(new SizeError(maxBytes, call));
    await file.truncate(start);
    for (;;) {
      void notify(this.#options.onProgress, { loaded: file.size, total });
      const chunk = await chunks.next();
      if (!chunk.ok) return chunk;
      if (!chunk.value) break;
      if (file.size + chunk.value.length > maxBytes) return err(new SizeError(maxBytes, call));
      await file.append(chunk.value);
    }
    const { path, size } = file;
    if (size === (total ?? size)) return ok({ path, size });
    if (size > total!) this.#version = UNKNOWN;
    return misfit(`${size} bytes of ${total}`, call);
  }
}
