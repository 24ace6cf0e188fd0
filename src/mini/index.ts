export {
  AbortError,
  CallbackError,
  HttpError,
  NetworkError,
  ParseError,
  RequestError,
  SizeError,
  TimeoutError,
  ValidationError,
  type FetchError,
} from "../errors/errors.ts";
export { defineCall } from "../pipeline/define-call.ts";
export type { FetchOk, FetchResult } from "../pipeline/fetch-result.ts";
export type { Helper } from "../pipeline/helper-types.ts";
export {
  parseJson,
  parseText,
  type ParsedReply,
  type ParseOptions,
} from "../pipeline/parse/parse.ts";
export { pipe } from "../pipeline/pipe.ts";
export { withRetry, type RetryCountOptions } from "../pipeline/retry/with-retry.ts";
export { send, type SendOptions } from "../pipeline/send/send.ts";
export type { SerializedRequest } from "../pipeline/serialize/request.ts";
export { serialize, type SerializeOptions } from "../pipeline/serialize/serialize.ts";
export type { Call, Stage } from "../pipeline/stage.ts";
export { withTimeout, type TimeoutOptions } from "../pipeline/timeout/with-timeout.ts";
export type { Schema, SchemaLike } from "../pipeline/validate/schema.ts";
export { validate, type SchemaOptions, type Validated } from "../pipeline/validate/validate.ts";
export { err, ok, type Err, type Ok, type Result } from "../result/result.ts";
export {
  del,
  getJson,
  getText,
  head,
  patchJson,
  postJson,
  putJson,
  type RequestOptions,
} from "./helpers.ts";
export { withBase, type Base } from "./with-base.ts";
export { withParams, type ParamsOptions } from "./with-params.ts";

// For the compiler to name in other packages' declarations. See docs/runtimes.md#publish-a-library.
export type { HelperOptions as _HelperOptions } from "../pipeline/helper-types.ts";
