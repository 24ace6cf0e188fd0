import type { ParsedReply } from "../pipeline/parse/parse.ts";
import { pipe } from "../pipeline/pipe.ts";
import { withTimeout } from "../pipeline/timeout/with-timeout.ts";
import type { AnySchema } from "../pipeline/validate/schema.ts";
import type { RootStage } from "./options.ts";
import { checkStatus } from "./parse/check-status.ts";
import type { Parser } from "./parse/parsers.ts";
import { withAttemptTimeout } from "./retry/with-attempt-timeout.ts";
import { withPreviousCause } from "./retry/with-previous-cause.ts";
import { withRetryRules } from "./retry/with-retry-rules.ts";
import { sendThroughHooks } from "./send/send-through-hooks.ts";
import { withReply } from "./send/with-reply.ts";
import { resolveUrl } from "./serialize/build-url.ts";
import { checkOptions } from "./serialize/check-options.ts";
import { addIdempotencyKey } from "./serialize/idempotency-key.ts";
import { serialize, type BodyEncoder } from "./serialize/serialize.ts";
import { validate } from "./validate.ts";

/**
 * The steps that differ from one helper or endpoint to the next. They are handed in, so that
 * `getJson` bundles no body encoder, and no parser but its own.
 */
export interface Steps {
  readonly encodeBody?: BodyEncoder;
  readonly parse: Parser;
  /** Picks the schema by status, in place of `errorSchema`. */
  readonly errorSchemaFor?: (status: number) => AnySchema | undefined;
  /** Gives the key for `idempotencyKey: true`, where several runs are one call to the user. */
  readonly newKey?: (() => string) | undefined;
}

/** The root entry's whole pipeline. Every entry but `surefetch/mini` sends through it. */
export function rootPipeline(steps: Steps): RootStage<string, ParsedReply> {
  const readReply = pipe(checkStatus(steps.errorSchemaFor), steps.parse, validate);
  const tryOnce = withAttemptTimeout(withReply(sendThroughHooks, readReply));
  return pipe(
    checkOptions,
    resolveUrl,
    serialize(steps.encodeBody),
    addIdempotencyKey(steps.newKey),
    withTimeout(withRetryRules(withPreviousCause(tryOnce))),
  );
}
