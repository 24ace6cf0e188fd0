import { partialMatchKey } from "@tanstack/query-core";
import type { ErasedInput } from "../api/describer.ts";
import { isKey } from "../api/endpoint.ts";
import { queryPairs } from "../client/serialize/encode-query.ts";
import { headerMap } from "../client/serialize/headers.ts";
import { redactUrl } from "../errors/redact-url.ts";
import { covers, rooted, withoutQuery } from "../http/covers.ts";
import type { QueryInput } from "../pipeline/serialize/add-query.ts";
import type { HeadersInput } from "../pipeline/serialize/header-record.ts";
import { tryResult } from "../result/try-result.ts";
import { inBody, inHeaders, inParams, inQuery, type TextRule } from "./hidden-text.ts";
import { PLACEHOLDER, sendsSame, sentQuery } from "./same-request.ts";
import { fingerprint, keepRawBytes, pairsToRecord, toKeyData } from "./to-key-data.ts";

/** The start of every key of one API and scope. */
export type Owner = readonly ["surefetch", api: string, scope: string | number | null];

/** A list of pages ends in `"pages"`, since its data has another shape. */
export type EntryKey = readonly [...Owner, endpoint: string, input: KeyInput, pages?: "pages"];

type KeyInput = Record<string, unknown> & { params?: Record<string, unknown> };

const unlessEmpty = (record: object): object | undefined =>
  Object.values(record).some((value) => value !== undefined) ? record : undefined;

export const queryToRecord = (query: QueryInput = {}): object =>
  Symbol.iterator in Object(query)
    ? // What is no list of pairs still needs a key. Sending it reports the fault.
      tryResult(() =>
        pairsToRecord(new URLSearchParams(queryPairs(keepRawBytes(query)))),
      ).toValueOr({ query })
    : (query as object);

export const headersToRecord = (headers: HeadersInput | undefined): object =>
  Object.fromEntries(headerMap(headers));

/** The parts of an input that decide the reply. */
function toKeyInput(
  key: string,
  { params, query, headers, body, form, as, baseUrl }: ErasedInput = {},
): KeyInput {
  const search = /\?([^#]*)/.exec(key)?.[1];
  const ownHeaders = unlessEmpty(headersToRecord(headers));
  // A parameter may be a getter of a class, which is not among the object's own fields.
  const declared = key
    .split("/")
    .flatMap((segment) =>
      Array.from(segment.matchAll(PLACEHOLDER), ([, braced, bare]) => (braced ?? bare)!),
    );
  const names = [...Object.keys(params ?? {}), ...declared.filter((name) => !(name in {}))];
  const texts = names.map((name) => {
    const value = (params as Record<string, unknown> | undefined)?.[name];
    // An id from a router is a string and one from a reply is a number, and they name one thing.
    return [name, typeof value === "number" || typeof value === "bigint" ? `${value}` : value];
  });
  // In the order of their names, as stored keys have them.
  const parts: [name: string, value: unknown, sendsText?: TextRule][] = [
    ["as", as],
    ["baseUrl", baseUrl && fingerprint(`${baseUrl}`)],
    ["body", body, inBody],
    ["form", form, inQuery],
    ["headers", ownHeaders && fingerprint(toKeyData(ownHeaders, inHeaders))],
    ["params", unlessEmpty(Object.fromEntries(texts)), inParams],
    ["query", unlessEmpty(queryToRecord(query ?? undefined)), inQuery],
    ["search", search ? queryToRecord(search) : undefined],
  ];
  return Object.fromEntries(
    parts
      .filter(([, value]) => value !== undefined)
      .map(([name, value, sendsText]) => [name, toKeyData(value, sendsText)]),
  );
}

/** Throws where the input cannot be read, as when it is circular. */
export const readKey = (owner: Owner, key: string, input: ErasedInput | undefined): EntryKey => [
  ...owner,
  redactUrl(key),
  toKeyInput(key, input ?? undefined),
];

/** The key of an entry that sends nothing, and so must share no other's data. */
export const unsentKey = (owner: Owner, key: string, reason: unknown): EntryKey => [
  ...owner,
  redactUrl(key),
  { $unsent: fingerprint(Object(reason).message ?? "") },
];

/** Keys are made while rendering, so an input that cannot be read gets one too. */
export function entryKey(owner: Owner, key: string, input: ErasedInput | undefined): EntryKey {
  try {
    return readKey(owner, key, input);
  } catch (thrown) {
    return unsentKey(owner, key, thrown);
  }
}

/** Whether a path or a RegExp covers an entry's path, as declared or with its parameters in place. */
function coversEntry(target: string | RegExp, [, , , endpoint, keyInput]: EntryKey): boolean {
  const { params = {} } = keyInput;
  const path = endpoint.replace(/^\S+ /, "");
  const isPath = typeof target === "string";
  const template = isPath ? rooted(path) : path;
  const wanted = isPath ? withoutQuery(rooted(target)).split("/") : [];
  const query = isPath && target.includes("?") ? sentQuery(endpoint, keyInput, target) : "";
  const filled = (encode: (text: string) => string): string =>
    template
      .split("/")
      .map((segment, index) =>
        segment.replace(PLACEHOLDER, (placeholder, braced?: string, bare?: string) => {
          const value = params[(braced ?? bare)!];
          // Of a secret the key has only a hash, and of a client's own parameter nothing.
          const hidden = (value as { $hidden?: string } | undefined)?.$hidden;
          if (
            hidden &&
            hidden !== fingerprint(wanted[index] ?? "") &&
            !wanted[index]?.includes("%")
          )
            return placeholder;
          return typeof value === "string"
            ? encode(value.replace(/\p{Cs}/gu, "\ufffd"))
            : (wanted[index] ?? placeholder);
        }),
      )
      .join("/");
  return [template, filled(encodeURIComponent), filled(String)].some((name) =>
    covers(target, name + query),
  );
}

/** Makes the test for the keys that a target covers. With no target, that is all of the owner's. */
export function matcher(
  owner: Owner,
  target?: string | RegExp,
  input?: ErasedInput,
): (queryKey: readonly unknown[]) => boolean {
  if (typeof target !== "string" || !isKey(target)) {
    return (queryKey) =>
      partialMatchKey(queryKey, owner) &&
      (target === undefined || coversEntry(target, queryKey as EntryKey));
  }
  const start = entryKey(owner, target, input);
  return (queryKey) => {
    if (partialMatchKey(queryKey, start)) return true;
    const [, , , endpoint, keyInput] = queryKey as EntryKey;
    return (
      partialMatchKey(queryKey, owner) &&
      sendsSame([endpoint, keyInput], [start[3], start[4]], input)
    );
  };
}
