import { concat } from "../../http/concat.ts";
import type { Entry } from "./storage.ts";

/** The format's version. Every key and value has it, so that two versions can share a store. */
const VERSION = "v1";
const IV_BYTES = 12;
const NEWLINE = 10;
/** Few enough to pass as arguments. */
const BYTES_AT_ONCE = 8192;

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

const hex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

const sha256 = (text: string): Promise<ArrayBuffer> =>
  crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));

export const storeKeyOf = async (kind: "entry" | "mark", name: string): Promise<string> =>
  `surefetch:${VERSION}:${kind}:${hex(new Uint8Array(await sha256(`${kind} ${name}`)))}`;

export const newMark = (): string =>
  `${VERSION}.${hex(crypto.getRandomValues(new Uint8Array(16)))}`;

const cipherKeyOf = async (secret: string, use: "encrypt" | "decrypt"): Promise<CryptoKey> =>
  crypto.subtle.importKey("raw", await sha256(`cipher ${secret}`), "AES-GCM", false, [use]);

function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + BYTES_AT_ONCE));
  }
  return btoa(binary);
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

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
  const iv = crypto.getRandomValues(new Uint8Array(IV_BYTES));
  const key = await cipherKeyOf(secret, "encrypt");
  const sealed = await crypto.subtle.encrypt({ name: "AES-GCM", iv }, key, plain);
  return `${VERSION}.${toBase64(iv)}.${toBase64(new Uint8Array(sealed))}`;
}

/** It rejects for anything but what `seal` made with the same secret. */
export async function unseal<Meta>(value: unknown, secret: string): Promise<Contents<Meta>> {
  const [version, iv, sealed] = typeof value === "string" ? value.split(".") : [];
  if (version !== VERSION || !iv || !sealed) throw new Error("unknown format");
  const key = await cipherKeyOf(secret, "decrypt");
  const plain = new Uint8Array(
    await crypto.subtle.decrypt({ name: "AES-GCM", iv: fromBase64(iv) }, key, fromBase64(sealed)),
  );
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
