import type { FetchError } from "../errors/errors.ts";
import type { Call, Reader, StageResult } from "../pipeline/call.ts";
import { runPipeline } from "../pipeline/run-pipeline.ts";
import type { Reply } from "../pipeline/transport.ts";
import { err, ok } from "../result/result.ts";
import type { Lease } from "./lease.ts";
import { readChunks, type Chunks } from "./read-chunks.ts";

/** A response that has started. */
export interface Connection {
  call: Call;
  reply: Reply;
  chunks: Chunks;
  /** The most bytes in one event or line. */
  limit: number;
}

const DEFAULT_LIMIT = 2 ** 24;

/** Runs the pipeline as far as the headers, and keeps the body open. `refuse` may find fault. */
export function connect(
  { plan, options }: Lease,
  refuse?: (call: Call, reply: Reply) => FetchError | undefined,
): Promise<StageResult<Connection>> {
  const read: Reader = async (call, reply, signal) => {
    const refusal = refuse?.(call, reply);
    // A try that was given up has nobody left to close its body.
    if (refusal || signal.aborted) return err(refusal ?? (signal.reason as FetchError));
    const chunks = readChunks(call, reply, options.signal);
    return ok({ call, reply, chunks, limit: call.maxBytes ?? DEFAULT_LIMIT });
  };
  // These concern the stream's items, and not its opening. No cache can hold a stream.
  const opening = {
    ...options,
    schema: undefined,
    onSuccess: undefined,
    onError: undefined,
    cacheTtl: false as const,
  };
  return runPipeline({ ...plan, read }, opening) as Promise<StageResult<Connection>>;
}
