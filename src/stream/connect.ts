import type { AllOptions, RootCall } from "../client/options.ts";
import { keepingBody } from "../client/parse/keep-body.ts";
import type { Parser } from "../client/parse/parsers.ts";
import { runPipeline } from "../client/run-with-defaults.ts";
import { openReply } from "../client/send/reply.ts";
import type { FetchError } from "../errors/errors.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import type { Deadline } from "../pipeline/timeout/deadline.ts";
import { refuseBadSchemas } from "../pipeline/validate/schema.ts";
import { err } from "../result/result.ts";
import { readAhead } from "./read-ahead.ts";
import { readChunks, type Chunks } from "./read-chunks.ts";
import { deadlineAfter, requestFrom, type Requested, type Source } from "./source.ts";

/** A response that has started. */
export interface Connection extends Opened {
  readonly chunks: Chunks;
  /** Aborted by the caller's signal, by `dispose()`, or when the consumer leaves. */
  readonly deadline: Deadline;
  /** The most bytes in one event or line. */
  readonly limit: number;
  close(): void;
}

interface Opened {
  readonly reply: Response;
  /** The try that the reply answered. */
  readonly call: RootCall;
}

const DEFAULT_LIMIT = 2 ** 24;

/** The schemas that the pipeline does not see, by the names of their options. */
function itemSchemas({
  schema,
  events,
}: AllOptions & { events?: object }): Record<string, unknown> {
  const schemas: Record<string, unknown> = { schema };
  for (const [type, each] of Object.entries(events ?? {}))
    if (each !== "text") schemas[`events.${type}`] = each;
  return schemas;
}

/** Runs the pipeline as far as the headers, and keeps the body open. `refuse` may find fault. */
export async function connect(
  source: Source,
  { newKey, ...layers }: { under?: AllOptions; over: AllOptions; newKey?: () => string },
  refuse?: (call: RootCall, reply: Response) => Promise<FetchError | undefined>,
): Promise<Requested<Connection>> {
  const parse: Parser = async (reply, call) => {
    const refusal = await refuse?.(call, reply);
    return refusal ? err(refusal) : keepingBody({ reply, call }, reply, call);
  };
  const { result, call } = await requestFrom(source, layers, (opening) => {
    refuseBadSchemas(itemSchemas(opening.options));
    // The schema is for the stream's items. `as` tells middleware that the body may have no end.
    const options = { ...opening.options, schema: undefined, as: "response" as const };
    const steps = { ...opening.steps, parse, newKey };
    return runPipeline({ ...opening, steps, options }) as Promise<StageResult<Opened>>;
  });
  const connection = result.map((opened): Connection => {
    const deadline = deadlineAfter(call, opened.call);
    const body = readAhead(openReply(opened.reply));
    const chunks = readChunks(opened.reply, opened.call, deadline, call.options.idleTimeout, body);
    const close = (): void => {
      chunks.close();
      deadline.close();
    };
    return { ...opened, chunks, deadline, limit: call.options.maxBytes ?? DEFAULT_LIMIT, close };
  });
  return { result: connection, call };
}
