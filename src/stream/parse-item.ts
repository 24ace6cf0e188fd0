import { CallbackError, ParseError } from "../errors/errors.ts";
import type { StageResult } from "../pipeline/call.ts";
import { validate, type AnySchema } from "../pipeline/validate.ts";
import { err, ok } from "../result/result.ts";
import type { Connection } from "./connect.ts";

/** Parses one line or event as JSON, and checks it. */
export async function parseItem(
  { call, reply }: Connection,
  text: string,
  schema: AnySchema | undefined,
): Promise<StageResult> {
  let value;
  try {
    value = await (call.parseJson ?? JSON.parse)(text);
  } catch (thrown) {
    return err(
      thrown instanceof SyntaxError
        ? new ParseError(text, thrown, call, reply.status)
        : new CallbackError(thrown, call),
    );
  }
  return schema ? validate(call, schema, value) : ok(value);
}
