import { parseJsonText } from "../client/parse/parsers.ts";
import { checkSchema } from "../client/validate.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import { Deadline, within } from "../pipeline/timeout/deadline.ts";
import type { AnySchema } from "../pipeline/validate/schema.ts";
import { isPromiseLike, whenReady } from "../result/awaitable.ts";
import type { Connection } from "./connect.ts";

/** Parses one line or event as JSON, and checks it. An abort does not wait, and gives nothing. */
export async function parseItem(
  connection: Connection,
  text: string,
  schema: AnySchema | undefined,
  decide = (_read: StageResult, checked: StageResult): StageResult => checked,
): Promise<StageResult | undefined> {
  const { call, reply, deadline } = connection;
  const item = whenReady(parseJsonText(text, reply, call), (parsed) =>
    parsed.ok && schema
      ? whenReady(checkSchema(call, schema, parsed.value), (checked) => decide(parsed, checked))
      : parsed,
  );
  const result = isPromiseLike(item)
    ? await within(new Deadline(call).follow(deadline), () => item)
    : item;
  return deadline.aborted ? undefined : result;
}
