import { explainNetworkError } from "../client/send/explain-failure.ts";
import { openReply } from "../client/send/reply.ts";
import type { CallInfo } from "../errors/call-error.ts";
import type { ChunkSource } from "../pipeline/parse/read-body.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import { whenAborted, type Abortable } from "../pipeline/timeout/cancellation.ts";
import { Deadline, within } from "../pipeline/timeout/deadline.ts";
import { err, ok } from "../result/result.ts";
import type { IdleOption } from "./stream-types.ts";

/** A body that is read a chunk at a time, so that a slow consumer holds the sender back. */
export interface Chunks {
  /** The next chunk, or `undefined` at the end. */
  next(): Promise<StageResult<Uint8Array | undefined>>;
  close(): void;
}

/** Takes over a reply's body. `idleTimeout` limits each wait, and `deadline` closes it at any time. */
export function readChunks(
  reply: Response,
  call: CallInfo,
  deadline: Abortable,
  idleTimeout: IdleOption["idleTimeout"],
  source: ChunkSource = openReply(reply),
): Chunks {
  const cancel = (): void => void source.cancel().catch(() => {});
  const stopListening = whenAborted(deadline, cancel);
  const read = (): Promise<StageResult<Uint8Array | undefined>> =>
    source.read().then(
      ({ value }) => ok(value),
      (thrown) => err(explainNetworkError(thrown, call)),
    );
  return {
    next: () =>
      within(new Deadline(call).limit(idleTimeout || Infinity, "attempt").follow(deadline), read),
    close() {
      stopListening();
      cancel();
    },
  };
}

/** For a reader that expects a failure to be thrown. The body is closed at its end, or its failure. */
export const toChunkSource = (chunks: Chunks): ChunkSource => ({
  async read() {
    const chunk = await chunks.next();
    if (!chunk.value) chunks.close();
    return { value: chunk.toValueOrThrow() };
  },
  cancel: async () => chunks.close(),
});
