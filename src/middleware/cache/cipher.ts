import { nodeCrypto } from "../../hosts/node-crypto.ts";
import type { Awaitable } from "../../result/awaitable.ts";

type Bytes = Uint8Array<ArrayBuffer>;

/** SHA-256, and AES-GCM whose key is the SHA-256 of `secret`. `iv` and `sealed` are in base64. */
interface Cipher {
  hexDigest(text: string): Awaitable<string>;
  encrypt(secret: string, iv: string, plain: Bytes): Awaitable<string>;
  decrypt(secret: string, iv: string, sealed: string): Awaitable<Uint8Array>;
}

const TAG_BYTES = 16;
/** Few enough to pass as arguments. */
const BYTES_AT_ONCE = 8192;

export const hex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

export function toBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + BYTES_AT_ONCE));
  }
  return btoa(binary);
}

function fromBase64(text: string): Bytes {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

const sha256 = (text: string): Promise<ArrayBuffer> =>
  crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));

async function run(use: "encrypt" | "decrypt", secret: string, iv: string, input: Bytes) {
  const key = await crypto.subtle.importKey("raw", await sha256(secret), "AES-GCM", false, [use]);
  const algorithm = { name: "AES-GCM", iv: fromBase64(iv) };
  return new Uint8Array(await crypto.subtle[use](algorithm, key, input));
}

const webCipher: Cipher = {
  hexDigest: async (text) => hex(new Uint8Array(await sha256(text))),
  encrypt: async (secret, iv, plain) => toBase64(await run("encrypt", secret, iv, plain)),
  decrypt: (secret, iv, sealed) => run("decrypt", secret, iv, fromBase64(sealed)),
};

function nodeCipher(): Cipher | undefined {
  const node = nodeCrypto();
  if (!node) return undefined;
  const { hash, createCipheriv, createDecipheriv } = node.crypto;
  const keyOf = (secret: string): Uint8Array => hash("sha256", secret, "buffer");
  const decode = (text: string): Uint8Array => node.Buffer.from(text, "base64");
  return {
    hexDigest: (text) => hash("sha256", text),
    encrypt(secret, iv, plain) {
      const aes = createCipheriv("aes-256-gcm", keyOf(secret), decode(iv));
      const parts = [aes.update(plain), aes.final(), aes.getAuthTag()];
      return node.Buffer.concat(parts).toString("base64");
    },
    decrypt(secret, iv, sealed) {
      const bytes = decode(sealed);
      const options = { authTagLength: TAG_BYTES };
      const aes = createDecipheriv("aes-256-gcm", keyOf(secret), decode(iv), options);
      aes.setAuthTag(bytes.subarray(-TAG_BYTES));
      const plain = aes.update(bytes.subarray(0, -TAG_BYTES));
      aes.final();
      // A Buffer's `slice` makes no copy, which those who are given bytes would not expect.
      return new Uint8Array(plain.buffer, plain.byteOffset, plain.length);
    },
  };
}

let chosen: Cipher | undefined;

/** The runtime's fastest. Each reads what the other wrote. */
export const cipher = (): Cipher => (chosen ??= nodeCipher() ?? webCipher);
