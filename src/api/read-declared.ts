import type { RootCall } from "../client/options.ts";
import { readText, type Parser } from "../client/parse/parsers.ts";
import { readAs } from "../client/parse/read-as.ts";
import type { ReadReply } from "../client/send/with-reply.ts";
import { checkSchema } from "../client/validate.ts";
import type { CallInfo } from "../errors/call-error.ts";
import { ValidationError } from "../errors/errors.ts";
import { headerOf } from "../pipeline/parse/header-of.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import type { AnySchema } from "../pipeline/validate/schema.ts";
import { whenReady, type Awaitable } from "../result/awaitable.ts";
import { err } from "../result/result.ts";
import type { Endpoint } from "./endpoint.ts";

/** The schema for a status, or failing that for its range. */
export const schemaAt = ({ responses }: Endpoint, status: number): AnySchema | undefined =>
  responses?.[status] ?? responses?.[`${Math.floor(status / 100) as 2}XX`];

const isOtherThanJson = ({ status, headers }: Response): boolean =>
  status !== 204 && !/json/i.test(headerOf(headers, "content-type") ?? "json");

/** Whether the call asks for something other than JSON, which then wins over the content type. */
export const namesFormat = ({ options: { as = "json" } }: RootCall): boolean => as !== "json";

/** Reads JSON, or text where the content type names something else. */
export const readAuto: Parser = (reply, call) =>
  (!namesFormat(call) && isOtherThanJson(reply) ? readText : readAs)(reply, call);

/** The keys of `responses` that stand for a success. */
export const successesOf = ({ responses = {} }: Endpoint): string[] =>
  Object.keys(responses).filter((status) => status.startsWith("2"));

/**
 * The schema for a 2xx that `responses` does not list. Servers often answer 201 where their
 * document says 200, and by then the write has happened, so a lone success stands for them all.
 */
export function otherSuccessSchema(endpoint: Endpoint): AnySchema | undefined {
  const [only, another] = successesOf(endpoint);
  return endpoint.response ?? (only && !another ? endpoint.responses?.[only as "2XX"] : undefined);
}

/** Checks what a parser gave, even where that is a failure. */
export type ReplyCheck = (
  read: StageResult<ReadReply>,
  reply: Response,
  call: RootCall,
) => Awaitable<StageResult<ReadReply>>;

export const withCheck =
  (parse: Parser, check: ReplyCheck): Parser =>
  (reply, call) =>
    whenReady(parse(reply, call), (read) => check(read, reply, call));

/** Puts a schema's output in place of the value that was read. */
export const applySchema = (
  read: StageResult<ReadReply>,
  schema: AnySchema | undefined,
  call: CallInfo,
): Awaitable<StageResult<ReadReply>> =>
  read.ok && schema
    ? whenReady(checkSchema(call, schema, read.value.value), (checked) =>
        checked.map((value) => ({ ...read.value, value })),
      )
    : read;

/** Refuses a success that misses its schema, or that none of several is for. */
export function checkDeclared(endpoint: Endpoint): ReplyCheck {
  const declaresSuccess = successesOf(endpoint).length > 0;
  const otherSchema = otherSuccessSchema(endpoint);
  return (read, { ok, status }, call) => {
    const schema = (declaresSuccess && ok && schemaAt(endpoint, status)) || otherSchema;
    if (!schema && declaresSuccess) {
      const issues = [{ message: `status ${status} is not declared` }];
      return err(new ValidationError(issues, read.ok ? read.value.value : null, read.error, call));
    }
    return applySchema(read, schema, call);
  };
}
