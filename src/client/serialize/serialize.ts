import { addQuery } from "../../pipeline/serialize/add-query.ts";
import type { HeaderRecord } from "../../pipeline/serialize/header-record.ts";
import { refuseOnThrow } from "../../pipeline/serialize/refuse-on-throw.ts";
import type { Payload, SerializedRequest } from "../../pipeline/serialize/request.ts";
import type { AllOptions, RootStage } from "../options.ts";
import { queryText } from "./build-url.ts";
import { checkHeaders } from "./headers.ts";

/** Encodes the `body` or `form` option. It throws for what cannot be sent. */
export type BodyEncoder = (method: string, headers: HeaderRecord, options: AllOptions) => Payload;

const withoutBody: BodyEncoder = (method, headers, { body }) => {
  if (body != null) throw new TypeError(`a ${method} cannot have a body`);
  return { headers, body: undefined };
};

/** Makes the stage that gives the request. It takes nested queries, collections and forms. */
export const serialize = (
  encodeBody: BodyEncoder = withoutBody,
): RootStage<string, SerializedRequest> =>
  refuseOnThrow((address, { method, options }) => {
    const url = addQuery(address, queryText(options));
    const { headers, body } = encodeBody(method, checkHeaders(options.headers), options);
    return { method, url, headers, body };
  });
