export type { Api, ApiOptions, UntypedApi } from "./api-types.ts";
export { createApi } from "./create-api.ts";
export { defineEndpoints, type Endpoint, type Endpoints, type ParameterStyle } from "./endpoint.ts";
export type { InferInput } from "./input-types.ts";
export type { InferError, InferOutput } from "./result-types.ts";
export { typed } from "./typed.ts";
