import { isFormData } from "../client/serialize/body-kinds.ts";
import { isBlob, isStream, tagOf } from "../pipeline/serialize/body-kinds.ts";
import { tryResult } from "../result/try-result.ts";
import { hiddenText, type TextRule } from "./hidden-text.ts";

const SECRET_NAME =
  /token|secret|passw|passphrase|pwd|(api|access|private|subscription).?key|^(key|auth|pass|otp|sig|pin)$|authoriz|bearer|credential|session|signature|cookie|jwt/i;

/** Text that has been encoded already, such as a form, JSON or a URL, may hold such a field. */
const holdsSecret = (text: string): boolean =>
  /\/\/[^/]*@/.test(text) ||
  (text.match(/[\w-]{1,64}(?="?\s?[=:])/g) ?? []).some((name) => SECRET_NAME.test(name));

const serials = new WeakMap<object, number>();

/** A 64-bit FNV-1a hash. It tells values apart in a key, which is shown and stored, without them. */
export function fingerprint(data: unknown): string {
  let hash = 0xcbf2_9ce4_8422_2325n;
  for (const byte of new TextEncoder().encode(JSON.stringify(data)))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100_0000_01b3n);
  return `#${hash.toString(36)}`;
}

function recordToKeyData(record: object, sendsText?: TextRule): object {
  const fields = Object.entries(record).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    fields
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, value]) => [
        // `$` marks our own tags, and TanStack's hashing would lose a `__proto__`.
        /^\$|^__proto__$/.test(name) ? `$${name}` : name,
        SECRET_NAME.test(name)
          ? { $hidden: fingerprint(toKeyData(value, sendsText)) }
          : toKeyData(value, sendsText),
      ]),
  );
}

/** The values of each name, in their order. */
export function groupByName<Value>(
  pairs: Iterable<readonly [string, Value]>,
): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const [name, value] of pairs) {
    const values = groups.get(name);
    if (values) values.push(value);
    else groups.set(name, [value]);
  }
  return groups;
}

/** Pairs as a record, in which a name that repeats has a list. */
export const pairsToRecord = (pairs: URLSearchParams | FormData): object =>
  Object.fromEntries(
    Array.from(groupByName<unknown>(pairs), ([name, values]) => [
      name,
      values.length > 1 ? values : values[0],
    ]),
  );

/**
 * A ready query may escape bytes that are not UTF-8, which would all be read as U+FFFD. This has
 * each read as U+FFFD and its two digits, so that `caf%E9` and `caf%E8` stay apart.
 */
export const keepRawBytes = <Query>(query: Query): Query | string =>
  typeof query === "string"
    ? query.replace(/(?:%[89a-f][\da-f])+/gi, (bytes) =>
        tryResult(() => decodeURIComponent(bytes)).ok
          ? bytes
          : bytes.toUpperCase().replaceAll("%", "%EF%BF%BD"),
      )
    : query;

/** Any value as JSON that survives hydration, and in which different values stay different. */
export function toKeyData(value: unknown, sendsText?: TextRule): unknown {
  if (typeof value === "string" && holdsSecret(value)) return { $hidden: fingerprint(value) };
  if (
    value === null ||
    typeof value === "string" ||
    typeof value === "boolean" ||
    Number.isFinite(value)
  )
    return value;
  if (typeof value !== "object") return { [`$${typeof value}`]: String(value) };
  const toPart = (part: unknown): unknown => toKeyData(part, sendsText);
  if (Array.isArray(value)) return Array.from(value, toPart);
  const tag = isFormData(value) && Symbol.iterator in value ? "FormData" : tagOf(value);
  const { toJSON } = value as { toJSON?: unknown };
  const json: unknown = typeof toJSON === "function" ? toJSON.call(value) : undefined;
  // A built-in, such as a Date, has no text that its JSON does not tell.
  const text = tag === "Object" && sendsText?.(value, json) ? hiddenText(value, json) : undefined;
  if (text !== undefined) return { $text: toKeyData(text) };
  if (typeof toJSON === "function") return { [`$${tag}`]: toPart(json) };
  if (tag === "Object" && !isBlob(value) && !isStream(value))
    return recordToKeyData(value, sendsText);
  if (tag === "URLSearchParams" || tag === "FormData")
    return { [`$${tag}`]: recordToKeyData(pairsToRecord(value as FormData)) };
  if (ArrayBuffer.isView(value) || tag === "ArrayBuffer")
    return {
      $bytes: fingerprint([
        ...(tag === "ArrayBuffer" ? new Uint8Array(value as ArrayBuffer) : (value as Uint8Array)),
      ]),
    };
  if (Symbol.iterator in value)
    return { [`$${tag}`]: Array.from(value as Iterable<unknown>, toPart) };
  // A file cannot be read here, so it equals only itself.
  if (!serials.has(value)) serials.set(value, Math.random());
  return { [`$${tag}`]: serials.get(value) };
}
