import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { CallInfo } from "../errors/call-error.ts";
import { ValidationError } from "../errors/errors.ts";
import { err, ok, type Result } from "../result/result.ts";

/** A Standard Schema (valibot, Zod, ArkType and others), or anything with a `parse` that throws. */
export type Schema<T> =
  | StandardSchemaV1<unknown, T>
  | { parse(value: unknown): T | PromiseLike<T> };

/** Gives the schema's output for `value`. */
export const validate = async (
  call: CallInfo,
  schema: Schema<unknown>,
  value: unknown,
): Promise<Result<unknown, ValidationError>> => {
  let refusal: { issues?: readonly unknown[] | undefined } | undefined;
  try {
    if (!("~standard" in schema)) return ok(await schema.parse(value));
    const verdict = await schema["~standard"].validate(value);
    if (!verdict.issues) return ok(verdict.value);
    refusal = verdict;
  } catch (thrown) {
    refusal = thrown as typeof refusal;
  }
  return err(new ValidationError(refusal?.issues ?? [refusal], value, refusal, call));
};
