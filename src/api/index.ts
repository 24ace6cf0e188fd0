export type { Api, ApiOptions, MethodCall, UntypedApi } from "./api-types.ts";
export { createApi } from "./create-api.ts";
export { defineOperation, type Operation } from "./define-operation.ts";
export {
  defineSecurity,
  type Credentials,
  type SecurityOptions,
  type SecurityScheme,
} from "./define-security.ts";
export { defineEndpoints, type Endpoint, type Endpoints, type ParameterStyle } from "./endpoint.ts";
export type { CallOptions, InferInput } from "./input-types.ts";
export type { CarriesPreset, PresetEndpoints } from "./preset-types.ts";
export type { EndpointResult, InferError, InferOutput, StatusError } from "./result-types.ts";
export { typed } from "./typed.ts";

// For the compiler to name in other packages' declarations. See docs/runtimes.md#publish-a-library.
export type {
  AnyInput as _AnyInput,
  EndpointArgument as _EndpointArgument,
  OneOf as _OneOf,
  PathsFor as _PathsFor,
  UntypedCalls as _UntypedCalls,
} from "./api-types.ts";
export type {
  EndpointAt as _EndpointAt,
  EndpointKey as _EndpointKey,
  Holding as _Holding,
  Method as _Method,
} from "./endpoint.ts";
export type {
  EndpointInput as _EndpointInput,
  InputArgument as _InputArgument,
  ParamNames as _ParamNames,
  UrlInput as _UrlInput,
} from "./input-types.ts";
export type {
  PresetAfter as _PresetAfter,
  PresetName as _PresetName,
  Presetting as _Presetting,
  UsefulPreset as _UsefulPreset,
  WithPreset as _WithPreset,
} from "./preset-types.ts";
export type {
  EndpointError as _EndpointError,
  EndpointOutput as _EndpointOutput,
  FormatOption as _FormatOption,
  LoneSuccess as _LoneSuccess,
  ResultAs as _ResultAs,
} from "./result-types.ts";
