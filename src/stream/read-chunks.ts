import type { Call, StageResult } from "../pipeline/call.ts";
import { withDeadline } from "../pipeline/deadline.ts";
import { onAbort } from "../pipeline/on-abort.ts";
import { toNetworkError } from "../pipeline/send.ts";
import type { Reply, ReplyReader } from "../pipeline/transport.ts";
import { err, ok } from "../result/result.ts";
import type { IdleOption } from "./stream-types.ts";

/** A body that is read a chunk at a time, so that a slow consumer holds the sender back. */
export interface Chunks {
  /** The next chunk, or `undefined` at the end. */
  next(): Promise<StageResult<Uint8Array | undefined>>;
  close(): void;
}

/** React Native's fetch gives no stream, so there the whole body is one chunk. */
function wholeBodyReader(reply: Reply): ReplyReader {
  let isRead = false;
  return {
    async read() {
      if (isRead) return { done: true };
      isRead = true;
      return { done: false, value: new Uint8Array(await reply.arrayBuffer()) };
    },
    cancel: async () => {},
  };
}

/** Takes over a reply's body. `idleTimeout` limits each wait, and `signal` closes it at any time. */
export function readChunks(call: Call, reply: Reply, signal: AbortSignal): Chunks {
  const reader = reply.body?.getReader?.() ?? wholeBodyReader(reply);
  const untimed = { ...call, signal, timeout: false as const };
  const close = (): void => {
    stopListening();
    reader.cancel().catch(() => {});
  };
  const stopListening = onAbort(signal, close);
  if (signal.aborted) close();
  return {
    next: () =>
      withDeadline(
        untimed,
        (call as IdleOption).idleTimeout || Infinity,
        (): Promise<StageResult<Uint8Array | undefined>> =>
          reader.read().then(
            ({ value }) => ok(value),
            (thrown) => err(toNetworkError(thrown, call)),
          ),
      ),
    close,
  };
}
