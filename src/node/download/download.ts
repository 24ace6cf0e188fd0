import type { ErrorFor } from "../../client/call-types.ts";
import { stateOf } from "../../client/client-state.ts";
import { finishCall } from "../../client/finish-call.ts";
import type { AllOptions } from "../../client/options.ts";
import type { Parser } from "../../client/parse/parsers.ts";
import { runPipeline } from "../../client/run-with-defaults.ts";
import { checkOptions } from "../../client/serialize/check-options.ts";
import { RequestError } from "../../errors/errors.ts";
import type { Progress } from "../../middleware/progress.ts";
import type { FetchResult } from "../../pipeline/fetch-result.ts";
import { parsed } from "../../pipeline/parse/parse.ts";
import type { StageResult } from "../../pipeline/stage-result.ts";
import { err } from "../../result/result.ts";
import { messageOf } from "../../result/to-error.ts";
import { requestFrom, sourceAt, type Source, type StreamCall } from "../../stream/source.ts";
import type { ErasedOptions, StreamOptions } from "../../stream/stream-types.ts";
import { createClient } from "../helpers.ts";
import { limitSilence } from "./limit-silence.ts";
import { PartialFile } from "./partial-file.ts";
import { retryByProgress } from "./retry-by-progress.ts";
import { toDiskError, Transfer, type TransferOptions } from "./transfer.ts";

/** The options of `download`. `timeout` and `maxBytes` have no default. */
export interface DownloadOptions<Data = unknown, Mapped = never> extends StreamOptions<
  Data,
  Mapped
> {
  /** The longest silence, before the headers or within the body, in milliseconds. Default: 30 000. */
  idleTimeout?: number | false | undefined;
  /** Hears how much of the file is written. It counts on after a resume. A throw is logged. */
  onProgress?: ((progress: Progress) => unknown) | undefined;
}

/** The file that `download` wrote. */
export interface DownloadedFile {
  /** Its absolute path. */
  readonly path: string;
  /** Its length in bytes. */
  readonly size: number;
}

const DEFAULT_IDLE_TIMEOUT = 30_000;

async function fill(
  file: PartialFile,
  call: StreamCall & { options: Partial<Pick<TransferOptions, "onProgress">> },
): Promise<StageResult> {
  // The pipeline would check only the retry options that stand in for the caller's.
  const checked = await checkOptions(call.url, call);
  if (!checked.ok) return checked;

  const { deadline } = call;
  const { onProgress, integrity, ...given } = call.options;
  const idleTimeout = given.idleTimeout ?? DEFAULT_IDLE_TIMEOUT;
  // A transport would hold the whole body to check `integrity`, and could not check a part.
  const transfer = new Transfer(file, { idleTimeout, onProgress, integrity });
  const middleware = [...(given.middleware ?? []), transfer.resume];
  if (idleTimeout) middleware.push(limitSilence(idleTimeout, deadline));
  const options: AllOptions = {
    ...given,
    ...(call.method.toUpperCase() === "GET" && retryByProgress(given, transfer.takeOutcome)),
    middleware,
    maxBytes: given.maxBytes ?? Infinity,
    schema: undefined,
    // Tells middleware, such as a cache, not to hold the body.
    as: "response",
  };
  const parse: Parser = async (reply, thisTry) =>
    (await transfer.save(reply, thisTry)).andThen((saved) => parsed(saved, reply, thisTry));
  const result = await runPipeline({ ...call, steps: { ...call.steps, parse }, options });
  if (!result.ok) return result;

  // Outside the pipeline's race, so that an Err always means that the old file is still there.
  try {
    await file.flush();
    if (deadline.reason) return err(deadline.reason);
    await file.commit();
    return result;
  } catch (thrown) {
    return err(toDiskError(thrown, file.path, deadline.call));
  }
}

async function saveTo(path: string | URL, call: StreamCall): Promise<StageResult> {
  let file;
  try {
    file = await PartialFile.open(path);
  } catch (cause) {
    const reason = new Error(`cannot write ${String(path)}: ${messageOf(cause)}`, { cause });
    return err(new RequestError(reason, call.deadline.call));
  }
  try {
    return await fill(file, call);
  } finally {
    await file.cleanUp();
  }
}

function sourceOf(url: string | URL, options: ErasedOptions | undefined): Source {
  const { describe } = sourceAt(url, options);
  return {
    client: () => stateOf(options?.client ?? createClient({})),
    describe() {
      const described = describe();
      // A client's time limits are meant for replies that fit in memory. Ranges count encoded bytes.
      const defaults: AllOptions = {
        timeout: false,
        attemptTimeout: false,
        headers: { "accept-encoding": "identity" },
      };
      return { ...described, layers: [defaults, ...described.layers] };
    },
  };
}

/**
 * Saves a reply's body as a file. A broken transfer is resumed, and a failure leaves `path` as it was.
 *
 * - Only a GET is resumed. Its reply needs a strong ETag, or no ETag and a Last-Modified at least a
 *   second before its Date. The Ok's `status` is then 206.
 * - It starts again, which uses up a retry, after a whole file, a 416, a range that does not fit, a
 *   redirect to another URL than before, or a mismatch with `integrity`.
 * - It asks for no compression. A compressed reply is saved decompressed, and is not resumed. Nor
 *   is a `Range` of your own.
 * - A replaced file keeps its permissions. A process that is killed leaves a hidden `.part` file,
 *   which you can delete.
 *
 * @example
 * const [file, err] = await download("https://example.com/backup.tar", "backup.tar");
 */
export async function download<Data = unknown, Mapped = never>(
  url: string | URL,
  path: string | URL,
  options?: DownloadOptions<Data, Mapped>,
): Promise<FetchResult<DownloadedFile, ErrorFor<Data, Mapped>>> {
  const { result, call } = await requestFrom(
    sourceOf(url, options as ErasedOptions),
    { over: {} },
    (described) => saveTo(path, described),
  );
  return finishCall(result, call) as never;
}
