import { encodeForm } from "../client/serialize/encode-form.ts";
import { fieldsOf, isIterable } from "../client/serialize/encode-query.ts";
import { layOutForm } from "../http/multipart.ts";
import { listedTypeOf } from "./content-types.ts";
import { encodeExactJson } from "./encode-exact-json.ts";
import type { Endpoint } from "./endpoint.ts";

/** A form's fields in the given order, and then those that it does not name. */
export function inOrder(form: object, order: readonly string[]): Map<string, unknown> {
  const rank = (name: string): number =>
    order.includes(name) ? order.indexOf(name) : order.length;
  return new Map(fieldsOf(form, "form").sort(([a], [b]) => rank(a) - rank(b)));
}

/** Lays a form out here, since a FormData gives a content type to nothing but a file. */
export function withPartTypes(
  form: object,
  partTypes: NonNullable<Endpoint["partTypes"]>,
): Blob | undefined {
  const data = encodeForm(form, encodeExactJson);
  // React Native can neither read a FormData nor make a boundary, and sends the form as it is.
  if (!isIterable(data) || !globalThis.crypto) return undefined;
  const { pieces, type } = layOutForm(data, (name, value) => {
    if (!Object.hasOwn(partTypes, name)) return undefined;
    if (/[\r\n]/.test(partTypes[name]!))
      throw new TypeError(`the content type of the part ${name} has a line break`);
    const listed = partTypes[name]!.split(",").map((each) => each.trim());
    return listedTypeOf(value, listed) ?? listed.find((each) => !each.includes("*"));
  });
  const parts = pieces.map((piece) => (typeof piece === "string" ? new Blob([piece]) : piece));
  const whole = new Blob(parts, { type });
  // A Blob makes text of another library's file, and Bun's may leave out one that is on disk.
  return whole.size === parts.reduce((sum, part) => sum + part.size, 0) ? whole : undefined;
}
