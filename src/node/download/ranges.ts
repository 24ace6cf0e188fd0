import { headerOf } from "../../pipeline/parse/header-of.ts";

/** What a reply said of the whole file. */
export interface Version {
  /** Where redirects led. A validator tells apart the versions of one URL, and no more. */
  readonly url: string;
  /** The value for `If-Range`. Without one, the download cannot be resumed. */
  readonly validator: string | undefined;
  readonly total: number | undefined;
}

/** The bytes that a reply holds, from `start` to just before `end`, of a file of `total` bytes. */
export interface Range {
  readonly start: number;
  readonly end: number;
  readonly total: number | undefined;
}

export const UNKNOWN: Version = { url: "", validator: undefined, total: undefined };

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

function lengthOf(headers: Headers): number | undefined {
  const length = headerOf(headers, "content-length") ?? "";
  return /^\d+$/.test(length) ? Number(length) : undefined;
}

function rangeOf(headers: Headers): Range | undefined {
  const match = /^bytes (\d+)-(\d+)\/(\d+|\*)$/i.exec(headerOf(headers, "content-range") ?? "");
  if (!match) return undefined;
  const total = match[3] === "*" ? undefined : Number(match[3]);
  return { start: Number(match[1]), end: Number(match[2]) + 1, total };
}

export const versionOf = ({ url, headers }: Response): Version =>
  isEncoded(headers) ? UNKNOWN : { url, validator: validatorOf(headers), total: lengthOf(headers) };

/** Whether a reply says that it holds a part of a file. Some servers send one with status 200. */
export function isPart({ status, headers }: Response): boolean {
  const range = rangeOf(headers);
  return status === 206 || (!!range && (range.start > 0 || range.end < (range.total ?? 0)));
}

/** Some servers honour Range and ignore If-Range, and a redirect may lead elsewhere this time. */
function isChanged({ url, headers }: Response, version: Version): boolean {
  if (!version.validator) return false;
  const labels = [headerOf(headers, "etag"), headerOf(headers, "last-modified")];
  return url !== version.url || (labels.some(Boolean) && !labels.includes(version.validator));
}

/** The range of a part, if it can be joined to the first `size` bytes of `version`. */
export function fittingRange(reply: Response, version: Version, size: number): Range | undefined {
  const range = rangeOf(reply.headers);
  if (!range || isEncoded(reply.headers) || isChanged(reply, version)) return undefined;
  const { start, end, total = version.total } = range;
  // Without a total, nothing would show that the file is whole.
  if (total === undefined || total !== (version.total ?? total)) return undefined;
  if (end - start !== (lengthOf(reply.headers) ?? end - start)) return undefined;
  return start <= size && size < end && end <= total ? { start, end, total } : undefined;
}

/** How servers turn down a `Range` or an `If-Range`. */
const REFUSALS = [304, 412, 416];

/** Whether the answer to a request for all that follows `size` bytes cannot be relied on. */
export function isUseless(reply: Response, version: Version, size: number): boolean {
  if (!reply.ok) return REFUSALS.includes(reply.status);
  if (isPart(reply)) return !fittingRange(reply, version, size);
  // It may be a tail that does not say so. Only the known length of the same file rules that out.
  const { total } = versionOf(reply);
  return total === undefined || total !== version.total || isChanged(reply, version);
}
