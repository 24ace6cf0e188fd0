import { takesBodyArgument } from "../define-call.ts";
import type { Call, Stage } from "../stage.ts";
import { refuseBadSchemas } from "../validate/schema.ts";
import { addQuery, type QueryInput } from "./add-query.ts";
import { isFetchBody, tagOf } from "./body-kinds.ts";
import { checkLimits } from "./check-limits.ts";
import { withRightLength } from "./content-length.ts";
import { copyBody } from "./copy-body.ts";
import { flatFields, flatQuery, flatText, refuse, refuseLost } from "./flat-values.ts";
import { toHeaderRecord, type HeadersInput } from "./header-record.ts";
import { refuseOnThrow } from "./refuse-on-throw.ts";
import type { SerializedRequest } from "./request.ts";
import { refuseOptions, toJson } from "./to-json.ts";

/** The options of `serialize`. */
export interface SerializeOptions {
  /** Added to the URL's own query. Arrays repeat their name, and dates are ISO. */
  query?: QueryInput | undefined;
  headers?: HeadersInput | undefined;
  /** What `fetch` accepts goes as it is, and the rest as JSON. Only `undefined` means none. */
  body?: unknown;
}

/** The root entry's options that change a request. To ignore one would be to send another request. */
const ROOT_OPTION =
  /^(baseUrl|params|form|idempotencyKey|middleware|onRequest|serializeBody|serializeQuery)$/;

/** The runtime's own refusal of a header would quote its value. */
function headerText(value: unknown, name: string): string {
  const text = flatText(value, name);
  // oxlint-disable-next-line no-control-regex -- a header can hold neither NUL nor a line break
  return /[\0\n\r]/.test(text.trim()) ? refuse(name) : text;
}

function toRequest(url: string, { method, options }: Call<SerializeOptions>): SerializedRequest {
  const all: Record<string, unknown> = options as {};
  for (const name in all) if (ROOT_OPTION.test(name) && all[name]) refuse(name);
  // Here, so that a later stage's bad option stops the call before anything is sent.
  checkLimits({ timeout: all["timeout"], retry: all["retry"], maxBytes: all["maxBytes"] });
  refuseBadSchemas({ schema: all["schema"] });
  return {
    method,
    url: addQuery(url, flatQuery(options.query ?? "")),
    headers: toHeaderRecord(flatFields(options.headers ?? {}, "headers"), headerText),
    body: options.body as RequestInit["body"],
  };
}

/** `fetch` makes text of another library's FormData, and a given content type hides the boundary. */
const isUnsendableForm = ({ body, headers }: SerializedRequest): boolean =>
  body instanceof FormData
    ? "content-type" in headers
    : typeof Object(body).append === "function" && tagOf(body) !== "URLSearchParams";

function withJsonBody(request: SerializedRequest): SerializedRequest {
  const { method, headers, body } = request;
  if (isUnsendableForm(request)) refuse("FormData");
  const isText = typeof body === "string" && !takesBodyArgument(method);
  if (body === undefined || isText || isFetchBody(body))
    return { ...request, body: copyBody(body) };
  refuseOptions(body);
  // JSON must not go out under the content type of a form.
  const isForm = /form-|multipart/i.test(`${headers["content-type"]}`);
  const json = (!isForm && toJson(body, refuseLost)) || refuse("body");
  return { ...request, headers: { "content-type": "application/json", ...headers }, body: json };
}

/** A Node stream that fails unheard ends the process, and one that has been read goes out short. */
function checkStream(body: unknown): void {
  const stream = Object(body);
  if (stream.pipe) stream.on?.("error", () => {});
  if (stream.readableDidRead) refuse("used stream");
}

type Serialize = Stage<string, SerializedRequest, SerializeOptions>;

/** Makes the request of a URL and the call's options. What it cannot send is a RequestError. */
export const serialize: Serialize = /* @__PURE__ */ refuseOnThrow((url, call) => {
  checkStream(call.options.body);
  const request = withJsonBody(toRequest(url, call));
  return { ...request, ...withRightLength(request) };
});

/** `serialize` for a GET or a HEAD, which need not bundle what encodes a body. */
export const serializeRead: Serialize = /* @__PURE__ */ refuseOnThrow(toRequest);
