import { isFetchBody, isObject } from "../../pipeline/serialize/body-kinds.ts";
import { withRightLength } from "../../pipeline/serialize/content-length.ts";
import { copyBody, copyFields } from "../../pipeline/serialize/copy-body.ts";
import type { HeaderRecord } from "../../pipeline/serialize/header-record.ts";
import type { Payload } from "../../pipeline/serialize/request.ts";
import { refuseOptions } from "../../pipeline/serialize/to-json.ts";
import type { AllOptions } from "../options.ts";
import { isFormat } from "../parse/read-as.ts";
import { isFormData } from "./body-kinds.ts";
import { adoptForm, encodeForm } from "./encode-form.ts";
import { encodeJson } from "./encode-json.ts";
import { encodeQuery } from "./encode-query.ts";
import type { BodyEncoder } from "./serialize.ts";

/** A body that needs no more encoding. */
function asItIs(body: RequestInit["body"], headers: HeaderRecord, options: AllOptions): Payload {
  if (!isFormData(body)) return { body, headers };
  // Only the runtime knows the boundary that a multipart content type must name.
  const { "content-type": _, ...others } = headers;
  return { body: adoptForm(body, options.fetch), headers: others };
}

function encodeValue(
  body: unknown,
  headers: HeaderRecord,
  options: AllOptions,
  quotesStrings: boolean,
  toJson: typeof encodeJson,
): Payload {
  const { serializeBody } = options;
  const contentType = headers["content-type"];
  const isUrlencoded = !!contentType && /x-www-form-urlencoded/i.test(contentType);
  const isReadyText = typeof body === "string" && (!quotesStrings || isUrlencoded);
  if (isReadyText || isFetchBody(body) || isFormData(body))
    return asItIs(copyBody(body), headers, options);

  refuseOptions(body);
  if (!serializeBody && /^multipart\//i.test(contentType ?? "")) {
    if (!isObject(body) || !/^multipart\/form-data/i.test(contentType!))
      throw new TypeError("JSON cannot go under a multipart content type; use form");
    return asItIs(encodeForm(body, toJson), headers, options);
  }

  let encoded: RequestInit["body"];
  if (serializeBody) encoded = serializeBody(body);
  else encoded = isUrlencoded ? encodeQuery(Object(body), "body") : toJson(body, "body");
  if (encoded === undefined) throw new TypeError(`a body of type ${typeof body} cannot be encoded`);
  if (typeof encoded !== "string") return asItIs(encoded, headers, options);
  const labelled = contentType ? headers : { ...headers, "content-type": "application/json" };
  return { body: encoded, headers: labelled };
}

/** Makes an encoder. `toJson` writes a body, or an object in a form. */
export const encoder =
  (quotesStrings: boolean, toJson: typeof encodeJson = encodeJson): BodyEncoder =>
  (method, headers, options) => {
    const { as, body, form } = options;
    // The helpers that take a body are also those that take `as`.
    if (as !== undefined && !isFormat(as)) throw new TypeError(`invalid as: ${as}`);
    if (form && body !== undefined) throw new TypeError("give either body or form, not both");
    const takesNoBody = method === "GET" || method === "HEAD";
    const isAbsent = body === undefined || (body === null && takesNoBody);
    if (!form && isAbsent) return withRightLength({ body: null, headers });
    // Bun refuses it in a way that cannot be told from a failed connection.
    if (takesNoBody) throw new TypeError(`a ${method} cannot have a body`);
    return withRightLength(
      form
        ? asItIs(encodeForm(copyFields(form), toJson), headers, options)
        : encodeValue(body, headers, options, quotesStrings, toJson),
    );
  };

/** Encodes `body` or `form`. A string goes as it is. */
export const encodeBody: BodyEncoder = /* @__PURE__ */ encoder(false);

/** The same for the `*Json` helpers, where a string is a JSON value. */
export const encodeJsonBody: BodyEncoder = /* @__PURE__ */ encoder(true);
