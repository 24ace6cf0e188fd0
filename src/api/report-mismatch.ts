import { notify } from "../client/notify.ts";
import type { Steps } from "../client/pipeline.ts";
import type { ValidationError } from "../errors/errors.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import type { AnySchema } from "../pipeline/validate/schema.ts";
import { whenReady } from "../result/awaitable.ts";
import type { CompiledEndpoint } from "./compile-endpoint.ts";
import { applySchema, withCheck } from "./read-declared.ts";

/** How strictly an API holds its calls to their schemas. */
export interface ValidateOptions {
  /**
   * `false` skips every schema, and with it every transform. With `"report"`, a reply that misses
   * its schema is Ok as it came, and `onMismatch` hears of it; requests are still checked.
   */
  validate?: boolean | "report" | undefined;
  /**
   * Hears of each reply or event that `validate: "report"` lets through. A throw is logged.
   *
   * It replaces an inherited one. A body that cannot be parsed is still a ParseError.
   */
  onMismatch?: ((error: ValidationError) => unknown) | undefined;
}

/** Gives what was `read` in place of a schema's refusal of it, which goes to `onMismatch`. */
export function forgive<T>(
  read: StageResult<T>,
  checked: StageResult<T>,
  { onMismatch }: ValidateOptions,
): StageResult<T> {
  if (!read.ok) return read;
  if (checked.ok || checked.error.name !== "ValidationError") return checked;
  void notify(onMismatch, checked.error);
  return read;
}

/** The steps for `validate: "report"`. They take over the `schema` option, to forgive that too. */
export const reportingSteps = (
  { steps, uncheckedSteps, checkReply }: CompiledEndpoint,
  options: ValidateOptions & { schema?: AnySchema | undefined },
): Steps => ({
  ...steps,
  parse: withCheck(uncheckedSteps.parse, (read, reply, call) => {
    const checked = whenReady(checkReply(read, reply, call), (declared) =>
      applySchema(declared, options.schema, call),
    );
    return whenReady(checked, (result) => forgive(read, result, options));
  }),
});
