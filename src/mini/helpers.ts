import type { FetchError } from "../errors/errors.ts";
import { defineCall } from "../pipeline/define-call.ts";
import type { Helper, HelperOptions } from "../pipeline/helper-types.ts";
import {
  parseHeaders,
  parseJson,
  parseText,
  type ParsedReply,
  type ParseOptions,
} from "../pipeline/parse/parse.ts";
import { pipe } from "../pipeline/pipe.ts";
import { withRetry, type RetryCountOptions } from "../pipeline/retry/with-retry.ts";
import { send, type SendOptions } from "../pipeline/send/send.ts";
import {
  serialize,
  serializeRead,
  type SerializeOptions,
} from "../pipeline/serialize/serialize.ts";
import type { Stage } from "../pipeline/stage.ts";
import { withTimeout, type TimeoutOptions } from "../pipeline/timeout/with-timeout.ts";
import { validate, type SchemaOptions, type Validated } from "../pipeline/validate/validate.ts";

type Options = SerializeOptions & TimeoutOptions & RetryCountOptions & SendOptions & SchemaOptions;

/** The options of the helpers of `surefetch/mini`. `T` is the type of the value. */
export type RequestOptions<T = unknown> = HelperOptions<Options & ParseOptions, "GET", T>;

type HelperOf<Method, Value> = Helper<Method, Validated<Value>, Options & ParseOptions, FetchError>;

// A function, so that a bundler can drop each helper that is not imported.
const helper = <Declared>(
  method: string,
  toRequest: typeof serialize,
  parse: Stage<Response, ParsedReply, ParseOptions>,
): Declared =>
  defineCall(
    method,
    pipe(toRequest, withTimeout(withRetry(pipe(send, parse, validate)))),
  ) as Declared;

/**
 * Sends a GET and parses the reply as JSON.
 *
 * @example
 * const [user, err] = await getJson("/api/users/1", { schema: User });
 */
export const getJson: HelperOf<"GET", unknown> = /* @__PURE__ */ helper(
  "GET",
  serializeRead,
  parseJson,
);

/** Sends a GET and gives the reply as text. */
export const getText: HelperOf<"GET", string> = /* @__PURE__ */ helper(
  "GET",
  serializeRead,
  parseText,
);

/** Sends a HEAD and gives the reply's headers. */
export const head: HelperOf<"HEAD", Headers> = /* @__PURE__ */ helper(
  "HEAD",
  serializeRead,
  parseHeaders,
);

/** Sends a POST with a JSON body and parses the reply as JSON. */
export const postJson: HelperOf<"POST", unknown> = /* @__PURE__ */ helper(
  "POST",
  serialize,
  parseJson,
);

/** Sends a PUT with a JSON body and parses the reply as JSON. */
export const putJson: HelperOf<"PUT", unknown> = /* @__PURE__ */ helper(
  "PUT",
  serialize,
  parseJson,
);

/** Sends a PATCH with a JSON body and parses the reply as JSON. */
export const patchJson: HelperOf<"PATCH", unknown> = /* @__PURE__ */ helper(
  "PATCH",
  serialize,
  parseJson,
);

/** Sends a DELETE and parses the reply as JSON. */
export const del: HelperOf<"DELETE", unknown> = /* @__PURE__ */ helper(
  "DELETE",
  serialize,
  parseJson,
);
