import { CallbackError, ParseError } from "../errors/errors.ts";
import type { StageResult } from "../pipeline/call.ts";
import { onAbort } from "../pipeline/on-abort.ts";
import { validate, type AnySchema } from "../pipeline/validate.ts";
import { err, ok } from "../result/result.ts";
import type { Connection } from "./connect.ts";

async function parseAndCheck(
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

/** Parses one line or event as JSON, and checks it. An abort does not wait, and gives nothing. */
export const parseItem = (
  connection: Connection,
  text: string,
  schema: AnySchema | undefined,
): Promise<StageResult | undefined> =>
  new Promise((resolve) => {
    const stopListening = onAbort(connection.call.signal!, () => settle(undefined));
    const settle = (result: StageResult | undefined): void => {
      stopListening();
      resolve(result);
    };
    void parseAndCheck(connection, text, schema).then(settle);
  });
