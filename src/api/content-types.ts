import { isBlob, isBytes, isStream } from "../pipeline/serialize/body-kinds.ts";

const essenceOf = (type: string): string => type.split(";")[0]!.trim().toLowerCase();

/** Whether `type` is among `listed`, which may have ranges such as `image/*`. */
export function isListed(type: string, listed: readonly string[]): boolean {
  const essence = essenceOf(type);
  const matches = [essence, `${essence.split("/")[0]}/*`, "*/*"];
  return listed.some((each) => matches.includes(essenceOf(each)));
}

/** A Blob's own content type, if it is listed. */
export const listedTypeOf = (value: unknown, listed: readonly string[]): string | undefined =>
  isBlob(value) && value.type && isListed(value.type, listed) ? value.type : undefined;

/** Whether a body is a file in itself, and so has no fields to encode. */
export const isFileBody = (body: unknown): boolean =>
  isBlob(body) || isBytes(body) || isStream(body);
