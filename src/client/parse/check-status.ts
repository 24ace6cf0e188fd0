import { HttpError } from "../../errors/errors.ts";
import { withoutStack } from "../../errors/stack.ts";
import { earlierBodyOf } from "../../hosts/test-doubles.ts";
import { readErrorBody } from "../../pipeline/send/send.ts";
import type { StageResult } from "../../pipeline/stage-result.ts";
import type { AnySchema } from "../../pipeline/validate/schema.ts";
import { err, ok } from "../../result/result.ts";
import type { RootCall, RootStage } from "../options.ts";
import { askedWait } from "../retry/asked-wait.ts";
import { callWithClone } from "../send/call-with-clone.ts";
import { openReply } from "../send/reply.ts";
import { checkSchema } from "../validate.ts";

/** Gives an HttpError's `data`: `undefined` where the body is not JSON, or misses its schema. */
async function parseData(
  body: string,
  reply: Response,
  schema: AnySchema | undefined,
  call: RootCall,
): Promise<unknown> {
  const { parseError, parseJson = JSON.parse } = call.options;
  let data;
  try {
    data = await (parseError ? parseError(body, reply) : parseJson(body));
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
  }
  return schema ? (await checkSchema(call, schema, data)).toValueOr(undefined) : data;
}

async function toHttpError(
  reply: Response,
  schema: AnySchema | undefined,
  call: RootCall,
): Promise<StageResult<never>> {
  const { status, statusText, headers } = reply;
  const body =
    (await readErrorBody(openReply(reply), reply, call)) || earlierBodyOf(reply, call) || "";
  const data = await parseData(body, reply, schema, call);
  const error = withoutStack(
    () => new HttpError(status, statusText, body, call, headers, data, askedWait(reply)),
  );
  // The caller's function needs the rest of the error to write its message.
  error.message = call.options.errorMessage?.(error) ?? error.message;
  return err(error);
}

/** Makes the stage that gives an HttpError for a reply outside 2xx, or for one that `reject` picks. */
export const checkStatus =
  (schemaFor?: (status: number) => AnySchema | undefined): RootStage<Response, Response> =>
  (reply, call) => {
    const { reject, errorSchema } = call.options;
    const fail = (): Promise<StageResult<never>> =>
      toHttpError(reply, schemaFor?.(reply.status) ?? errorSchema, call);
    if (!reject) return reply.ok ? ok(reply) : fail();
    return callWithClone(reply, reject, call).then<StageResult<Response>>((isRejected) => {
      if (!isRejected.ok) return isRejected;
      return isRejected.value ? fail() : ok(reply);
    });
  };
