import { HttpError } from "../errors/errors.ts";
import { err } from "../result/result.ts";
import type { Call, StageResult } from "./call.ts";
import { decodeText } from "./decode-text.ts";
import { readBody } from "./read-body.ts";
import { parseRetryAfter } from "./retry-after.ts";
import type { Reply } from "./transport.ts";
import { validate } from "./validate.ts";

const ERROR_BODY_LIMIT = 2 ** 20;

/** Turns a reply into the call's value or its error. A throw is a callback's. */
export const parse = async (
  call: Call,
  reply: Reply,
  signal: AbortSignal,
): Promise<StageResult> => {
  const { status, headers } = reply;
  if (call.reject ? !(await call.reject(reply as Response)) : reply.ok) {
    let result = await call.read(call, reply, signal);
    if (result.ok && call.schema) result = await validate(call, call.schema, result.value);
    return result.ok ? Object.assign(result, { status, headers }) : result;
  }

  // The status is the news, so a body that is cut, broken or unreadable does not hide it.
  const [bytes] = await readBody(reply, ERROR_BODY_LIMIT, signal);
  const [body] = decodeText(bytes.slice(0, ERROR_BODY_LIMIT), headers, true);
  const schema = call.errorSchemaFor?.(status) ?? call.errorSchema;
  let data;
  try {
    data = await (call.parseError
      ? call.parseError(body, reply as Response)
      : (call.parseJson ?? JSON.parse)(body));
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
  }
  if (schema) data = (await validate(call, schema, data)).toValueOr(undefined);
  const error = new HttpError(
    status,
    reply.statusText,
    body,
    call,
    headers,
    data,
    parseRetryAfter(reply),
  );
  error.message = call.errorMessage?.(error) ?? error.message;
  return err(error);
};
