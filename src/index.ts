export type {
  BodyCall,
  Http,
  JsonCall,
  OptionsCall,
  ReadCall,
  JsonRequestOptions,
  RequestOptions,
} from "./client/call-types.ts";
export {
  createClient,
  type Client,
  type ClientAs,
  type ClientOptions,
} from "./client/create-client.ts";
export {
  del,
  getBlob,
  getJson,
  getText,
  head,
  http,
  patchJson,
  postJson,
  putJson,
  request,
} from "./client/helpers.ts";
export { allResults } from "./compose/all-results.ts";
export type { StepContext } from "./compose/fan-out.ts";
export { mapResults } from "./compose/map-results.ts";
export { pollResult } from "./compose/poll-result.ts";
export { runResults, type StepFailure, type Take, type TakenStep } from "./compose/run-results.ts";
export { settleResults, type ItemFailure, type Settled } from "./compose/settle-results.ts";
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
} from "./errors/errors.ts";
export { findError } from "./errors/find-error.ts";
export { matchError } from "./errors/match-error.ts";
export { fromPlain, toPlain, type Plain } from "./errors/plain-result.ts";
export { isRetryable } from "./pipeline/retry/is-retryable.ts";
export type { RetryOptions } from "./client/options.ts";
export type { Middleware, OutgoingRequest, Send } from "./client/send/middleware.ts";
export type { FetchOk, FetchResult } from "./pipeline/fetch-result.ts";
export type { Transport } from "./pipeline/send/send.ts";
export type { QueryInput } from "./pipeline/serialize/add-query.ts";
export type { HeadersInput } from "./pipeline/serialize/header-record.ts";
export type { Schema, SchemaLike } from "./pipeline/validate/schema.ts";
export { chainResult, type ChainResult } from "./result/chain-result.ts";
export {
  err,
  ok,
  type Err,
  type Ok,
  type PlainResult,
  type Result,
  type ResultObject,
} from "./result/result.ts";
export { tryResult } from "./result/try-result.ts";
