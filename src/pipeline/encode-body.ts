import type { Call, PreparedInit } from "./call.ts";
import { encodeQuery, toText } from "./encode-query.ts";
import { checkFormat } from "./read-as.ts";

/** Names a built-in by its tag, which holds across realms and polyfills where `instanceof` fails. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const isBlob = (value: unknown): value is Blob => /^(Blob|File)$/.test(tagOf(value));

export const isStream = (value: unknown): boolean =>
  tagOf(value) === "ReadableStream" || Symbol.asyncIterator in Object(value);

const isFetchBody = (value: unknown): boolean =>
  /^(FormData|URLSearchParams|ArrayBuffer)$/.test(tagOf(value)) ||
  isBlob(value) ||
  ArrayBuffer.isView(value) ||
  isStream(value);

/** Whether a client's default content type could describe this body. */
export const takesDefaultContentType = (body: unknown): boolean =>
  body !== undefined && tagOf(body) !== "URLSearchParams" && !(isBlob(body) && body.type);

function encodeForm(form: object): FormData {
  if (tagOf(form) === "FormData") return form as FormData;
  const data = new FormData();
  for (const [name, field] of Object.entries(form)) {
    for (const item of Array.isArray(field) || tagOf(field) === "FileList" ? field : [field]) {
      if (item === undefined) continue;
      if (isBlob(item)) data.append(name, item);
      else if (ArrayBuffer.isView(item) || tagOf(item) === "ArrayBuffer") {
        data.append(name, new Blob([item as ArrayBuffer]));
      } else if (isStream(item)) throw new TypeError(`form field ${name} is a stream; pass a Blob`);
      else if (item && typeof item === "object" && !(item instanceof Date)) {
        data.append(name, JSON.stringify(item));
      } else data.append(name, toText(item));
    }
  }
  return data;
}

function encode(call: Call, init: PreparedInit, quotesStrings: boolean): void {
  checkFormat(call);
  const { form, serializeBody } = call;
  let { body } = call;
  if (form) {
    if (body !== undefined) throw new TypeError("give either body or form, not both");
    body = encodeForm(form);
  }
  init.body = null;
  if (body === undefined) return;
  // Bun refuses it in a way that cannot be told from a failed connection.
  if (/^(GET|HEAD)$/.test(call.method)) throw new TypeError(`a ${call.method} cannot have a body`);

  const contentType = init.headers?.get("content-type");
  const isUrlencoded = !!contentType && /x-www-form-urlencoded/i.test(contentType);
  const isReady = typeof body === "string" ? !quotesStrings || isUrlencoded : isFetchBody(body);
  if (!isReady) {
    const kind = typeof body;
    if (serializeBody) body = serializeBody(body);
    else body = isUrlencoded ? `${encodeQuery(body as object)}` : JSON.stringify(body);
    if (body === undefined) throw new TypeError(`a body of type ${kind} cannot be encoded`);
    if (typeof body === "string" && !contentType) {
      (init.headers ??= new Headers()).set("content-type", "application/json");
    }
  }
  if (typeof body !== "string") {
    // Only the runtime knows the boundary that a multipart content type must name.
    if (tagOf(body) === "FormData") init.headers?.delete("content-type");
    if (isStream(body)) init.duplex = "half";
  }
  init.body = body as RequestInit["body"];
}

/** Sets `init.body` from `body` or `form`. A string goes as it is. */
export const encodeBody = (call: Call, init: PreparedInit): void => encode(call, init, false);

/** The same for the `*Json` helpers, where a string is a JSON value. */
export const encodeJsonBody = (call: Call, init: PreparedInit): void => encode(call, init, true);
