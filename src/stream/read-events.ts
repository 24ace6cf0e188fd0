import { createParser, type EventSourceMessage } from "eventsource-parser";
import { NetworkError, SizeError, type FetchError } from "../errors/errors.ts";
import type { Connection } from "./connect.ts";
import { LineSplitter } from "./split-lines.ts";
import type { SseEvent } from "./sse-types.ts";

const COLON = 58;

/** What the server has said that outlasts a connection. */
export interface Resumption {
  id?: string;
  /** The wait before reconnecting, in milliseconds. */
  retry?: number;
}

/** An event whose lines are whole, but which the connection closed on before its blank line. */
export interface Unfinished {
  readonly unfinished: SseEvent;
}

/**
 * Gives one connection's events, and last the failure that ended it, if one did. The parser is fed
 * whole lines, so that sizes are in bytes and a closing CR is not held back to wait for an LF.
 */
export async function* readEvents(
  { call, chunks, deadline, limit }: Connection,
  resumption: Resumption,
): AsyncGenerator<SseEvent | Unfinished | FetchError, void> {
  const lines = new LineSplitter();
  const laterLines = new TextDecoder("utf-8", { ignoreBOM: true });
  let decoder = new TextDecoder();
  let block!: EventSourceMessage;
  let blockBytes = 0;
  const parser = createParser({
    onEvent: (message) => (block = message),
    onRetry: (milliseconds) => (resumption.retry = milliseconds),
  });

  // The parser takes "ï»¿" for a byte-order mark if it comes first, and so it does not.
  parser.feed("");

  // The parser drops a block with no data, but its id counts. An empty last line of data makes it
  // report every block, and is then taken off again.
  const endBlock = (): SseEvent | undefined => {
    parser.feed("data\n\n");
    blockBytes = 0;
    const { event: type = "message", data, id = resumption.id ?? "" } = block;
    return data ? { type, data: data.slice(0, -1), id } : undefined;
  };

  for (;;) {
    const chunk = await chunks.next();
    if (!chunk.ok) return yield chunk.error;
    if (!chunk.value) break;
    for (const bytes of lines.split(chunk.value)) {
      if (deadline.aborted) break;
      const line = decoder.decode(bytes);
      decoder = laterLines;
      if (blockBytes + bytes.length > limit) return yield new SizeError(limit, call);
      if (line) {
        // Comments keep a connection alive, and may go on for ever without an event.
        if (bytes[0] !== COLON) blockBytes += bytes.length;
        parser.feed(`${line}\n`);
        continue;
      }
      const event = endBlock();
      if (block.id !== undefined) resumption.id = block.id;
      if (event) yield event;
    }
    if (blockBytes + lines.pendingBytes > limit) return yield new SizeError(limit, call);
  }

  // Nothing is lost with stray spaces or a part of a comment.
  const halfLine = decoder.decode(lines.finish());
  if (halfLine.trim() && !halfLine.startsWith(":"))
    return yield new NetworkError<"NetworkError">(
      "it closed in the middle of a line",
      undefined,
      call,
    );
  // Its id is not kept, so that a server which is asked to resume sends the event again.
  const unfinished = endBlock();
  if (unfinished) yield { unfinished };
}
