import type { ChunkSource } from "../pipeline/parse/read-body.ts";
import { ByteBuffer } from "./byte-buffer.ts";

/** With this much waiting for the consumer, reading stops, and so the sender is held back. */
const MAX_BYTES_AHEAD = 2 ** 20;
/** Empty chunks never reach the other bound. */
const MAX_CHUNKS_AHEAD = 2 ** 16;

/**
 * Reads before it is asked to, and gives a failure only after the bytes that came before it. A web
 * stream that breaks throws away whatever has not been read from it.
 */
export function readAhead(source: ChunkSource): ChunkSource {
  const waiting = new ByteBuffer();
  let chunkCount = 0;
  let isFilling = false;
  let isOver = false;
  let failure: { thrown: unknown } | undefined;
  let wakeReader: (() => void) | undefined;

  async function fill(): Promise<void> {
    if (isFilling) return;
    isFilling = true;
    while (!isOver && waiting.size < MAX_BYTES_AHEAD && chunkCount < MAX_CHUNKS_AHEAD) {
      try {
        const { value } = await source.read();
        if (value) {
          waiting.add(value);
          chunkCount++;
        } else isOver = true;
      } catch (thrown) {
        failure = { thrown };
        isOver = true;
      }
      wakeReader?.();
    }
    isFilling = false;
  }

  void fill();
  return {
    async read() {
      if (!chunkCount && !isOver) await new Promise<void>((resolve) => (wakeReader = resolve));
      if (chunkCount) {
        const value = waiting.take();
        chunkCount = 0;
        void fill();
        return { value };
      }
      if (failure) throw failure.thrown;
      return {};
    },
    cancel() {
      isOver = true;
      return source.cancel();
    },
  };
}
