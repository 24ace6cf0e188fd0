import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { CallInfo } from "../errors/call-error.ts";
import type { ValidationError } from "../errors/errors.ts";
import type { ParsedReply } from "../pipeline/parse/parse.ts";
import type { AnySchema } from "../pipeline/validate/schema.ts";
import {
  checkWith,
  runSchema,
  validateWith,
  type SchemaRunner,
} from "../pipeline/validate/validate.ts";
import { whenReady, type Awaitable } from "../result/awaitable.ts";
import type { Result } from "../result/result.ts";
import type { RootStage } from "./options.ts";

type ZodOutcome = { success: boolean; data?: unknown; error?: unknown };

interface ZodSchema {
  safeParse(value: unknown): ZodOutcome;
  safeParseAsync(value: unknown): Promise<ZodOutcome>;
}

/** What Zod's Standard Schema does, but with its ZodError thrown and not dropped. */
function runZod(schema: ZodSchema, value: unknown): Awaitable<StandardSchemaV1.Result<unknown>> {
  let outcome;
  try {
    outcome = schema.safeParse(value);
  } catch {
    outcome = schema.safeParseAsync(value);
  }
  return whenReady(outcome, ({ success, data, error }) => {
    if (!success) throw error;
    return { value: data };
  });
}

const isZod = (schema: Partial<StandardSchemaV1>): schema is ZodSchema & StandardSchemaV1 =>
  schema["~standard"]?.vendor === "zod" && "safeParseAsync" in schema;

const runKeepingCause: SchemaRunner = (schema, value) =>
  isZod(schema) ? runZod(schema, value) : runSchema(schema, value);

/** Gives the schema's output for `value`. It is a promise only if the schema is async. */
export const checkSchema = (
  call: CallInfo,
  schema: AnySchema,
  value: unknown,
): Awaitable<Result<unknown, ValidationError>> => checkWith(runKeepingCause, call, schema, value);

/** The `validate` stage, with a ZodError as the `cause` where the schema is Zod's. */
export const validate: RootStage<ParsedReply, ParsedReply> =
  /* @__PURE__ */ validateWith(runKeepingCause);
