import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { CallInfo } from "../../errors/call-error.ts";
import { ValidationError } from "../../errors/errors.ts";
import { settle, whenReady, type Awaitable } from "../../result/awaitable.ts";
import { err, ok, type Result } from "../../result/result.ts";
import type { ParsedReply } from "../parse/parse.ts";
import type { Stage } from "../stage.ts";
import type { AnySchema, SchemaLike } from "./schema.ts";

/** The options of `validate`. */
export interface SchemaOptions {
  /** Checks the value, and gives it its type. */
  schema?: SchemaLike<unknown> | undefined;
}

declare const raw: unique symbol;

/** Stands for the output of a call's `schema`, or for `Raw` where the call has none. */
export interface Validated<Raw = unknown> {
  readonly [raw]: Raw;
}

/** Runs a schema. It gives the output or the issues, or throws. */
export type SchemaRunner = (
  schema: Partial<StandardSchemaV1 & { parse(value: unknown): unknown }>,
  value: unknown,
) => Awaitable<StandardSchemaV1.Result<unknown>>;

export const runSchema: SchemaRunner = (schema, value) =>
  schema["~standard"]
    ? schema["~standard"].validate(value)
    : whenReady(
        schema.parse ? schema.parse(value) : (schema as (value: unknown) => unknown)(value),
        (output) => ({ value: output }),
      );

/** Gives the schema's output for `value`. It is a promise only if the schema is async. */
export function checkWith(
  run: SchemaRunner,
  call: CallInfo,
  schema: AnySchema,
  value: unknown,
): Awaitable<Result<unknown, ValidationError>> {
  const refuse = (refusal: unknown): Result<unknown, ValidationError> =>
    err(new ValidationError(Object(refusal).issues ?? [refusal], value, refusal, call));
  return settle(
    () => run(schema as Partial<StandardSchemaV1>, value),
    (outcome) => (outcome.issues ? refuse(outcome) : ok(outcome.value)),
    refuse,
  );
}

/** Makes the stage that puts the output of the call's `schema` in place of the value. */
export const validateWith =
  (run: SchemaRunner): Stage<ParsedReply, ParsedReply, SchemaOptions> =>
  (reply, call) => {
    const { schema } = call.options;
    if (!schema) return ok(reply);
    return whenReady(checkWith(run, call, schema, reply.value), (checked) =>
      checked.map((value) => ({ ...reply, value })),
    );
  };

/** Checks the value with the call's `schema`, if it has one, and gives the schema's output. */
export const validate = /* @__PURE__ */ validateWith(runSchema) as Stage<
  ParsedReply,
  ParsedReply<Validated>,
  SchemaOptions
>;
