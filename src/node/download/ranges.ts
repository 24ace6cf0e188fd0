import { headerOf } from "../../pipeline/parse/header-of.ts";

/** What a reply said of the whole file. */
export interface Version {
  /** The value for `If-Range`. Without one, the download cannot be resumed. */
  readonly validator: string | undefined;
  readonly total: number | undefined;
}

/** The bytes that a 206 holds, from `start`, of a file of `total` bytes. */
export interface Range {
  readonly start: number;
  readonly total: number;
}

/** Lengths and ranges count the encoded bytes, and the file holds the decoded ones. */
const isEncoded = (headers: Headers): boolean =>
  !/^(identity)?$/i.test(headerOf(headers, "content-encoding") ?? "");

/** Only a strong validator promises the same bytes (RFC 9110, sections 8.8.2.2 and 13.1.5). */
function validatorOf(headers: Headers): string | undefined {
  const tag = headerOf(headers, "etag");
  if (tag) return tag.startsWith("W/") ? undefined : tag;
  const modified = headerOf(headers, "last-modified") ?? "";
  // A file can change twice within the second that its date names.
  const age = Date.parse(headerOf(headers, "date") ?? "") - Date.parse(modified);
  return age >= 1000 ? modified : undefined;
}

export function versionOf(headers: Headers): Version {
  if (isEncoded(headers)) return { validator: undefined, total: undefined };
  const length = headerOf(headers, "content-length") ?? "";
  return {
    validator: validatorOf(headers),
    total: /^\d+$/.test(length) ? Number(length) : undefined,
  };
}

/** The range of a 206, if it can be joined to the first `size` bytes of `version`. */
export function fittingRange(headers: Headers, version: Version, size: number): Range | undefined {
  const match = /^bytes (\d+)-(\d+)\/(\d+|\*)$/i.exec(headerOf(headers, "content-range") ?? "");
  if (!match || isEncoded(headers)) return undefined;
  const start = Number(match[1]);
  const end = Number(match[2]) + 1;
  const total = match[3] === "*" ? version.total : Number(match[3]);
  // Without a total, nothing would show that the file is whole.
  if (total === undefined || total !== (version.total ?? total)) return undefined;
  // Some servers honour Range and ignore If-Range.
  const label = headerOf(headers, "etag") ?? headerOf(headers, "last-modified");
  const labels = [label, headerOf(headers, "last-modified")];
  const isChanged = version.validator && label && !labels.includes(version.validator);
  return !isChanged && start <= size && start < end && end <= total ? { start, total } : undefined;
}
