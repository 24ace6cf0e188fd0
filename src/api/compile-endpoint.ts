import type { AllOptions } from "../client/options.ts";
import { readBlob, type Parser } from "../client/parse/parsers.ts";
import { readAs } from "../client/parse/read-as.ts";
import type { Steps } from "../client/pipeline.ts";
import { encodeBody, encodeJsonBody } from "../client/serialize/encode-body.ts";
import { headerOf } from "../pipeline/parse/header-of.ts";
import { parseHeaders } from "../pipeline/parse/parse.ts";
import { refuseBadSchemas } from "../pipeline/validate/schema.ts";
import { tryResult } from "../result/try-result.ts";
import { isFileBody, listedTypeOf } from "./content-types.ts";
import { encodeExactBody } from "./encode-exact-json.ts";
import type { Endpoint } from "./endpoint.ts";
import { splitKeyQuery, type KeyQuery } from "./key-query.ts";
import {
  checkDeclared,
  namesFormat,
  readAuto,
  schemaAt,
  withCheck,
  type ReplyCheck,
} from "./read-declared.ts";
import { isLoose, LOOSE_PARSERS } from "./read-loosely.ts";

/** All that is the same for every call to one endpoint. */
export interface CompiledEndpoint {
  /** `undefined` for a key that the API does not have. */
  readonly endpoint: Endpoint | undefined;
  readonly route: string;
  readonly keyQuery: KeyQuery | undefined;
  readonly method: string;
  readonly steps: Steps;
  /** The steps for `validate: false`. */
  readonly uncheckedSteps: Steps;
  /** What `steps` adds to those after parsing. */
  readonly checkReply: ReplyCheck;
  /** Says which of its schemas is none. Only a call that validates is refused for it. */
  readonly badSchema: Error | null;
  /** What the endpoint lays between the client's options and the call's. */
  readonly defaults: AllOptions | undefined;
  /** The same, for a call that has a body. */
  readonly bodyDefaults: (body: unknown) => AllOptions | undefined;
}

const CONTENT_TYPES: Record<string, string> = {
  json: "application/json",
  urlencoded: "application/x-www-form-urlencoded",
};

const labelled = (type: string | undefined): AllOptions | undefined =>
  type ? { headers: { "content-type": type } } : undefined;

function compileBodyDefaults(endpoint: Endpoint): CompiledEndpoint["bodyDefaults"] {
  const { bodyAs, fileTypes, contentType = bodyAs && CONTENT_TYPES[bodyAs] } = endpoint;
  const usual = labelled(contentType);
  if (!fileTypes) return () => usual;
  const fallback =
    (bodyAs === "binary" && contentType) ||
    fileTypes.find((type) => !/\*|^multipart\/form-data/i.test(type)) ||
    "application/octet-stream";
  return (body) => (isFileBody(body) ? labelled(listedTypeOf(body, fileTypes) ?? fallback) : usual);
}

/** Whether an endpoint that is read as `"jsonOrBlob"` gives this reply as a Blob. */
export const bringsFile = ({ blobStatuses }: Endpoint, { status, headers }: Response): boolean =>
  blobStatuses?.includes(status) ||
  (status !== 204 &&
    status !== 205 &&
    !/[/+]json\s*(;|$)/i.test(headerOf(headers, "content-type") ?? "/json"));

function parserFor(endpoint: Endpoint): Parser {
  if (isLoose(endpoint.as)) return LOOSE_PARSERS[endpoint.as];
  if (endpoint.as !== "jsonOrBlob") return endpoint.as === "auto" ? readAuto : readAs;
  return (reply, call) =>
    (!namesFormat(call) && bringsFile(endpoint, reply) ? readBlob : readAs)(reply, call);
}

function checkSchemas({ params, query, headers, body, response, responses }: Endpoint): void {
  const byStatus = Object.entries(responses ?? {}).map(([key, each]) => [`responses.${key}`, each]);
  refuseBadSchemas({ params, query, headers, body, response, ...Object.fromEntries(byStatus) });
}

export function compileEndpoint(key: string, endpoint: Endpoint | undefined): CompiledEndpoint {
  const [method = "", written = ""] = key.split(/ (.*)/s);
  const declared = endpoint ?? {};
  const [route, keyQuery] = declared.params || declared.query ? splitKeyQuery(written) : [written];
  const { as, accept, bodyAs } = declared;
  const uncheckedSteps: Steps = {
    encodeBody: bodyAs === "binary" ? encodeBody : bodyAs ? encodeExactBody : encodeJsonBody,
    parse: method === "HEAD" ? parseHeaders : parserFor(declared),
  };
  const checkReply: ReplyCheck = method === "HEAD" ? (read) => read : checkDeclared(declared);
  const steps: Steps = {
    ...uncheckedSteps,
    parse: withCheck(uncheckedSteps.parse, checkReply),
    errorSchemaFor: (status) =>
      (status > 299 && schemaAt(declared, status)) || declared.responses?.default,
  };
  const format = as === "auto" || as === "jsonOrBlob" || isLoose(as) ? undefined : as;
  return {
    endpoint,
    route,
    keyQuery,
    method,
    steps,
    uncheckedSteps,
    checkReply,
    badSchema: tryResult(() => checkSchemas(declared)).error,
    defaults:
      format || accept ? { as: format, headers: accept ? { accept } : undefined } : undefined,
    bodyDefaults: compileBodyDefaults(declared),
  };
}
