import { isBlob, tagOf } from "../../pipeline/serialize/body-kinds.ts";

/** Those of React Native, happy-dom and the `form-data` package may have no tag. */
export const isFormData = (value: unknown): value is FormData =>
  typeof (value as Partial<FormData> | null | undefined)?.append === "function" &&
  (tagOf(value) === "FormData" ||
    value instanceof FormData ||
    (tagOf(value) === "Object" &&
      ["getAll", "getParts", "getBoundary"].some((name) => name in Object(value))));

/** Whether a client's default content type could describe this body. */
export const takesDefaultContentType = (body: unknown): boolean =>
  body !== undefined && tagOf(body) !== "URLSearchParams" && !(isBlob(body) && body.type);
