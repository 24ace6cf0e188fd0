import { encoder } from "../client/serialize/encode-body.ts";
import { encodeJson, plainReplacer } from "../client/serialize/encode-json.ts";
import type { BodyEncoder } from "../client/serialize/serialize.ts";

/** As `encodeJson`, but a bigint is written as a number, with all its digits. */
export function encodeExactJson(value: unknown, name: string): string | undefined {
  try {
    return encodeJson(value, name);
  } catch {
    // Not every runtime has JSON.rawJSON, so a bigint passes as a text that no value could foresee.
    const mark = `${Math.random()}${Math.random()}`.replace(/\D/g, "");
    const toPlain = plainReplacer(name);
    // Whatever else made the first try fail is thrown again here.
    return JSON.stringify(value, function (this: unknown, key, field: unknown) {
      return typeof field === "bigint" ? `${mark}:${field}` : toPlain.call(this, key, field);
    }).replace(new RegExp(`"${mark}:(-?\\d+)"`, "g"), "$1");
  }
}

/** Encodes the body of an endpoint that says how it travels. */
export const encodeExactBody: BodyEncoder = /* @__PURE__ */ encoder(true, encodeExactJson);
