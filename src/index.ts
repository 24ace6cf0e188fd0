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
export {
  runResults,
  type StepFailure as _StepFailure,
  type Take,
  type TakenStep as _TakenStep,
} from "./compose/run-results.ts";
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
export type { StandardSchemaV1 } from "@standard-schema/spec";

// For the compiler to name in other packages' declarations. See docs/runtimes.md#publish-a-library.
export type {
  Err as _NeverthrowErr,
  Ok as _NeverthrowOk,
  Result as _NeverthrowResult,
  ResultAsync as _ResultAsync,
} from "neverthrow";
export type {
  ErrorFor as _ErrorFor,
  Format as _Format,
  HttpAs as _HttpAs,
  ValueAs as _ValueAs,
} from "./client/call-types.ts";
export type {
  DefaultFormat as _DefaultFormat,
  Defaults as _Defaults,
} from "./client/create-client.ts";
export type {
  BodyFormats as _BodyFormats,
  BodyOptions as _BodyOptions,
  OwnOptions as _OwnOptions,
  PassedOptions as _PassedOptions,
  SharedOptions as _SharedOptions,
  RetryBudget as _RetryBudget,
} from "./client/options.ts";
export type { AbortedBy as _AbortedBy } from "./compose/group.ts";
export type { ValidationTarget as _ValidationTarget } from "./errors/errors.ts";
export type { Optional as _Optional, SendOptions as _SendOptions } from "./pipeline/send/send.ts";
export type { ParseOptions as _ParseOptions } from "./pipeline/parse/parse.ts";
export type { BaseOptions as _BaseOptions } from "./pipeline/serialize/base-url.ts";
export type { PathValue as _PathValue } from "./pipeline/serialize/fill-params.ts";
export type { HeaderRecord as _HeaderRecord } from "./pipeline/serialize/header-record.ts";
export type {
  SchemaInput as _SchemaInput,
  SchemaOutput as _SchemaOutput,
} from "./pipeline/validate/schema.ts";
export type { Awaitable as _Awaitable } from "./result/awaitable.ts";
export type { Recovered as _Recovered, Unhandled as _Unhandled } from "./result/recover.ts";
export type {
  ErrFields as _ErrFields,
  ErrorOf as _ErrorOf,
  MaybeFields as _MaybeFields,
  OkFields as _OkFields,
  ResponseFields as _ResponseFields,
  ResultTuple as _ResultTuple,
  ResultWith as _ResultWith,
  StatedMethods as _StatedMethods,
  Uninferred as _Uninferred,
  ValueOf as _ValueOf,
} from "./result/result.ts";
export type {
  ErrorIn as _ErrorIn,
  ResultLike as _ResultLike,
  ValueIn as _ValueIn,
} from "./result/result-like.ts";
