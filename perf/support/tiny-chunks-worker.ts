import { cache } from "surefetch/middleware";
import { getText } from "surefetch/node";
import { answerWith } from "./processes.ts";

const CHUNKS = 500_000;
const CHUNK_BYTES = 20;

function liveHeap(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

// Answers with how far the live heap has grown when the last chunk of a body arrives.
answerWith(async (middleware: string) => {
  const before = liveHeap();
  let grown = 0;
  let sent = 0;
  const body = new ReadableStream({
    pull(controller) {
      if (sent++ < CHUNKS) return controller.enqueue(new Uint8Array(CHUNK_BYTES));
      grown = liveHeap() - before;
      controller.close();
    },
  });
  const [text, error] = await getText("http://localhost/", {
    fetch: async () => new Response(body),
    middleware: middleware === "cache" ? [cache({ ttl: 60_000 })] : [],
  });
  if (text?.length !== CHUNKS * CHUNK_BYTES) throw new Error("a wrong answer", { cause: error });
  return grown;
});
