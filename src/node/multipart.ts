import { Blob } from "node:buffer";
import { layOutForm } from "../http/multipart.ts";

/** A form as a Blob that refers to its files: it has a length, and can be sent again, unread. */
export function toMultipart(form: FormData): Blob {
  for (const [name, value] of form) {
    if (typeof value !== "string" && !(value instanceof Blob)) {
      throw new TypeError(`form field ${name} is another library's file; use the global Blob`);
    }
  }
  const { pieces, type } = layOutForm(form);
  return new Blob(pieces as (string | Blob)[], { type });
}
