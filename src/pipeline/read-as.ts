import { ParseError } from "../errors/errors.ts";
import { err, ok } from "../result/result.ts";
import type { Call, Reader } from "./call.ts";
import { decodeText } from "./decode-text.ts";
import type { BodyFormats } from "./options.ts";
import { readWholeBody } from "./read-body.ts";
import { readJson } from "./read-json.ts";

export const readText: Reader = async (call, reply, signal) =>
  (await readWholeBody(call, reply, signal)).andThen((bytes) => {
    const [text, misfit] = decodeText(bytes, reply.headers);
    return misfit ? err(new ParseError(text, undefined, call, reply.status, misfit)) : ok(text);
  });

export const readBlob: Reader = async (call, reply, signal) =>
  (await readWholeBody(call, reply, signal)).map(
    (bytes) => new Blob([bytes], { type: reply.headers.get("content-type") ?? "" }),
  );

export const readHeaders: Reader = async (_call, reply) => ok(reply.headers);

const readers: Record<keyof BodyFormats, Reader> = {
  json: readJson,
  text: readText,
  blob: readBlob,
  // A transport's chunk can be a view of a buffer that holds other traffic, so that one is copied.
  bytes: async (call, reply, signal) =>
    (await readWholeBody(call, reply, signal)).map((bytes) =>
      bytes.length === bytes.buffer.byteLength
        ? new Uint8Array(bytes.buffer)
        : new Uint8Array(bytes),
    ),
  response: async (call, reply) => {
    call.kept = reply.body;
    return ok(reply);
  },
};

/** Throws for an unknown `as`, so that it is caught before anything is sent. */
export const checkFormat = ({ as = "json" }: Call): void => {
  if (typeof as !== "function" && !Object.hasOwn(readers, as)) throw new Error(`invalid as: ${as}`);
};

/** Reads the body in the way that the `as` option says. */
export const readAs: Reader = async (call, reply, signal) => {
  const { as = "json" } = call;
  if (typeof as !== "function") return readers[as](call, reply, signal);
  const value = await as(reply as Response);
  if (value === reply || value === reply.body) call.kept = reply.body;
  return ok(value);
};
