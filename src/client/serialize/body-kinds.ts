import { tagOf } from "../../pipeline/serialize/body-kinds.ts";

export const isBlob = (value: unknown): value is Blob => /^(Blob|File)$/.test(tagOf(value));

/** Those of React Native, happy-dom and the `form-data` package may have no tag. */
export const isFormData = (value: unknown): value is FormData =>
  typeof (value as Partial<FormData> | null | undefined)?.append === "function" &&
  (tagOf(value) === "FormData" ||
    value instanceof FormData ||
    (tagOf(value) === "Object" &&
      ["getAll", "getParts", "getBoundary"].some((name) => name in Object(value))));

export const isBytes = (value: unknown): value is ArrayBuffer | Uint8Array<ArrayBuffer> =>
  ArrayBuffer.isView(value) || tagOf(value) === "ArrayBuffer";

/** Whether a client's default content type could describe this body. */
export const takesDefaultContentType = (body: unknown): boolean =>
  body !== undefined && tagOf(body) !== "URLSearchParams" && !(isBlob(body) && body.type);
