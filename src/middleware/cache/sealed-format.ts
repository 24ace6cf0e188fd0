import { concat } from "../../pipeline/parse/concat.ts";
import { cipher, hex, toBase64 } from "./cipher.ts";
import type { Entry } from "./storage.ts";

/** The format's version. Every key and value has it, so that two versions can share a store. */
const VERSION = "v1";
const IV_BYTES = 12;
const NEWLINE = 10;

/** What a store holds under one key. */
export interface Contents<Meta> {
  /** The invalidation marks as they stood before the replies were asked for, by their keys. */
  readonly marks: Readonly<Record<string, string | null>>;
  readonly entries: readonly Entry<Meta>[];
}

/** The first line of a value. The bodies follow it, one after another. */
interface Index<Meta> {
  marks: Contents<Meta>["marks"];
  entries: {
    head: Omit<Entry<Meta>["recording"]["head"], "headers">;
    headers: [string, string][];
    bytes: number;
    expiresAt: number;
    meta: Meta;
  }[];
}

export const storeKeyOf = async (kind: "entry" | "mark", name: string): Promise<string> =>
  `surefetch:${VERSION}:${kind}:${await cipher().hexDigest(`${kind} ${name}`)}`;

const MOST_REMEMBERED = 4096;
/** Most of the marks above a URL are above many others too. */
const rememberedKeys = /* @__PURE__ */ new Map<string, string>();

export async function keysOfMarks(names: readonly string[]): Promise<string[]> {
  const keys: string[] = [];
  for (const name of names) {
    let key = rememberedKeys.get(name);
    if (key === undefined) {
      key = await storeKeyOf("mark", name);
      if (rememberedKeys.size >= MOST_REMEMBERED) rememberedKeys.clear();
      rememberedKeys.set(name, key);
    }
    keys.push(key);
  }
  return keys;
}

export const newMark = (): string =>
  `${VERSION}.${hex(crypto.getRandomValues(new Uint8Array(16)))}`;

/**
 * Encrypts with the request's own key, since a reply can repeat a credential anywhere: in its URL,
 * in a link or in its body. It also makes a value that was damaged or moved fail to open.
 */
export async function seal<Meta>(
  { marks, entries }: Contents<Meta>,
  secret: string,
): Promise<string> {
  const index: Index<Meta> = {
    marks,
    entries: entries.map(({ recording, expiresAt, meta }) => {
      const { headers, ...head } = recording.head;
      return { head, headers: [...headers], bytes: recording.body.length, expiresAt, meta };
    }),
  };
  const plain = concat([
    new TextEncoder().encode(`${JSON.stringify(index)}\n`),
    ...entries.map(({ recording }) => recording.body),
  ]);
  const iv = toBase64(crypto.getRandomValues(new Uint8Array(IV_BYTES)));
  return `${VERSION}.${iv}.${await cipher().encrypt(`cipher ${secret}`, iv, plain)}`;
}

/** It rejects for anything but what `seal` made with the same secret. */
export async function unseal<Meta>(value: unknown, secret: string): Promise<Contents<Meta>> {
  const [version, iv, sealed] = typeof value === "string" ? value.split(".") : [];
  if (version !== VERSION || !iv || !sealed) throw new Error("unknown format");
  const plain = await cipher().decrypt(`cipher ${secret}`, iv, sealed);
  let at = plain.indexOf(NEWLINE) + 1;
  const index: Index<Meta> = JSON.parse(new TextDecoder().decode(plain.subarray(0, at)));
  const entries = index.entries.map(({ head, headers, bytes, expiresAt, meta }) => {
    const body = plain.subarray(at, at + bytes);
    at += bytes;
    const recording = { head: { ...head, headers: new Headers(headers) }, body };
    return { recording, expiresAt, meta };
  });
  return { marks: index.marks, entries };
}
