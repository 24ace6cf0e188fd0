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
