import type { ErrorFor } from "../client/call-types.ts";
import { ParseError, SizeError } from "../errors/errors.ts";
import { decodeJsonText } from "../pipeline/parse/decode-text.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import type { SchemaLike } from "../pipeline/validate/schema.ts";
import { err, type Result } from "../result/result.ts";
import { connect, type Connection } from "./connect.ts";
import { IndentedObject } from "./indented-object.ts";
import { parseItem } from "./parse-item.ts";
import { report, sourceAt, type Source } from "./source.ts";
import { LineSplitter } from "./split-lines.ts";
import type { ErasedOptions, ResultStream, StreamOptions } from "./stream-types.ts";
import { toResultStream } from "./to-result-stream.ts";
import { withoutUtf16 } from "./without-utf16.ts";

/** The options of `ndjson`. `maxBytes` limits one line, to 16 MiB by default. */
export interface NdjsonOptions<T = unknown, Data = unknown, Mapped = never> extends StreamOptions<
  Data,
  Mapped
> {
  /** Checks each line's value, and gives it its type. */
  schema?: SchemaLike<T> | undefined;
}

function notLines(object: Uint8Array, { call, reply }: Connection): ParseError {
  const [text] = decodeJsonText(object, reply.headers);
  const why = "one object takes several lines";
  const error = new ParseError(text, undefined, call, reply.status, "NDJSON", why);
  return Object.assign(error, { line: 1 });
}

async function* readValues(
  connection: Connection,
  schema: SchemaLike<unknown> | undefined,
): AsyncGenerator<StageResult, void> {
  const { call, reply, deadline, limit } = connection;
  const nextChunk = withoutUtf16(connection);
  const lines = new LineSplitter();
  const indented = new IndentedObject(reply.headers);
  let line = 0;
  for (;;) {
    const chunk = await nextChunk();
    if (!chunk.ok) return yield chunk;
    for (const bytes of chunk.value ? lines.split(chunk.value) : [lines.finish()]) {
      line++;
      if (deadline.aborted) break;
      if (indented.size + bytes.length > limit) return yield err(new SizeError(limit, call));
      if (indented.add(bytes)) {
        const whole = indented.takeAfter(bytes, !chunk.value);
        if (whole) yield err(notLines(whole, connection));
        continue;
      }
      const [text, misfit] = decodeJsonText(bytes, reply.headers);
      if (!text.trim()) continue;
      const item = misfit
        ? err(new ParseError(text, undefined, call, reply.status, misfit))
        : await parseItem(connection, text, schema);
      if (!item) break;
      if (!item.ok)
        Object.assign(item.error, { line, message: `${item.error.message} on line ${line}` });
      yield item;
    }
    if (lines.pendingBytes > limit) return yield err(new SizeError(limit, call));
    if (!chunk.value && !deadline.aborted) return;
  }
}

async function* streamLines(
  source: Source,
  left: AbortSignal,
): AsyncGenerator<Result<unknown, unknown>, void> {
  const { result, call } = await connect(source, { over: { signal: left } });
  if (!result.ok) return yield report(call, result.error);
  try {
    for await (const item of readValues(result.value, call.options.schema)) {
      yield item.ok ? item : report(call, item.error);
    }
  } finally {
    result.value.close();
  }
}

/**
 * Reads newline-delimited JSON, and gives a Result for each line. A bad line is an Err with its
 * `line` number, and the stream goes on.
 *
 *
 * Blank lines are skipped. Lines may end in CRLF, and the last one needs no newline. A reply that
 * is one indented JSON object is one ParseError, with all of it in `body`.
 * @example
 * for await (const [row, err] of ndjson("/export", { schema: Row })) { … }
 */
export function ndjson<T = unknown, Data = unknown, Mapped = never>(
  url: string | URL,
  options?: NdjsonOptions<T, Data, Mapped>,
): ResultStream<Result<T, ErrorFor<Data, Mapped>>> {
  return toResultStream((left) =>
    streamLines(sourceAt(url, options as ErasedOptions), left),
  ) as ResultStream<never>;
}
