import { partialMatchKey } from "@tanstack/query-core";
import type { ErasedInput } from "../api/describer.ts";
import { queryPairs } from "../client/serialize/encode-query.ts";
import { toText } from "../client/serialize/plain-value.ts";
import { queryOf, rooted } from "../http/covers.ts";
import { isObject } from "../pipeline/serialize/body-kinds.ts";
import { tryResult } from "../result/try-result.ts";
import { fingerprint, groupByName, keepRawBytes, toKeyData } from "./to-key-data.ts";

// Users store keys, so a key keeps the spelling of its input. Here keys are compared by what they send.

export const PLACEHOLDER: RegExp = /{([^}]+)}|^:([a-z_]\w*)/gi;

/** Begins the text that stands for a secret, of which a key has only the hash. */
const HIDDEN = "\0hidden";

type Parts = Record<string, unknown>;

/** Undoes `toKeyData`, as far as a request tells values apart. */
function fromKeyData(data: unknown): unknown {
  if (Array.isArray(data)) return data.map(fromKeyData);
  if (!isObject(data)) return data;
  const fields = Object.entries(data).map(([name, value]) => [name, fromKeyData(value)] as const);
  const [tag = "", tagged] = fields[0] ?? [];
  if (!/^\$(?!\$|__proto__$)/.test(tag))
    return Object.fromEntries(fields.map(([name, value]) => [name.replace(/^\$/, ""), value]));
  if (tag === "$hidden") return `${HIDDEN}${tagged}`;
  if (tag === "$undefined") return undefined;
  return tag === "$Map" && Array.isArray(tagged) ? Object.fromEntries(tagged) : tagged;
}

/** Whether `held` stands for a secret that is sent as `texts`. */
function hides(held: string | undefined, texts: readonly string[]): boolean {
  if (!held?.startsWith(HIDDEN)) return false;
  const numbers = texts.map((text) => (`${Number(text)}` === text ? Number(text) : text));
  return [texts, numbers]
    .flatMap((list) => (list.length === 1 ? [list, list[0]] : [list]))
    .flatMap((value) => [value, toKeyData(value)])
    .some((value) => held === HIDDEN + fingerprint(value));
}

const isSameText = (held: string | undefined, text: string): boolean =>
  held === text || hides(held, [text]);

type Fields = Map<string, string[]>;

const toFields = (...sources: unknown[]): Fields =>
  groupByName(sources.flatMap((source) => queryPairs(source ?? {})));

/** As in TanStack's own matching, a list is included in a longer one that it begins. */
const includesFields = (held: Fields, wanted: Fields): boolean =>
  [...wanted].every(([name, texts]) => {
    const values = held.get(name);
    return (
      values &&
      (hides(values[0], texts) || texts.every((text, index) => isSameText(values[index], text)))
    );
  });

interface Segment {
  /** As declared, with `:id` written as `{id}`. */
  readonly template: string;
  readonly text: string;
}

interface Request {
  /** The method is part of the first. */
  readonly segments: readonly Segment[];
  readonly query: Fields;
  readonly form: Fields;
  readonly rest: Parts;
}

function toRequest(endpoint: string, { params, query, search, form, ...rest }: Parts): Request {
  const paramText = (name: string): string | undefined => {
    const value = (params as Parts | undefined)?.[name];
    return value === undefined ? undefined : toText(value, name);
  };
  const segments = endpoint
    .replace(/[?#].*/s, "")
    .replace(/ (.*)/s, (_whole, path: string) => ` ${rooted(path)}`)
    .split("/")
    .map((written) => {
      const declared = written.replace(/^:([a-z_]\w*)/i, "{$1}");
      const template = tryResult(() => decodeURIComponent(declared)).toValueOr(declared);
      const text = template.replace(PLACEHOLDER, (whole, name: string) => paramText(name) ?? whole);
      return { template, text };
    });
  // A key's own query may hold parameters, as in `GET /search?q={text}`.
  const ownQuery = queryPairs(search ?? {}).map(([field, text]) => {
    const name = /^{([^}]+)}$/.exec(text)?.[1];
    return [field, (name && paramText(name)) ?? text];
  });
  return { segments, query: toFields(ownQuery, query), form: toFields(form), rest };
}

const includesRequest = (held: Request, wanted: Request): boolean =>
  held.segments.length === wanted.segments.length &&
  // A parameter that the target leaves out stands for any value.
  wanted.segments.every(
    ({ text }, index) =>
      isSameText(held.segments[index]?.text, text) || held.segments[index]?.template === text,
  ) &&
  includesFields(held.query, wanted.query) &&
  includesFields(held.form, wanted.form) &&
  partialMatchKey([held.rest], [wanted.rest]);

/** The query that an entry sends, with its `?`. A secret is in it only if `target` has it too. */
export function sentQuery(endpoint: string, keyInput: Parts, target: string): string {
  const wanted = queryOf(target);
  // What cannot be encoded sends nothing.
  return tryResult(() => {
    const { query } = toRequest(endpoint, fromKeyData(keyInput) as Parts);
    const pairs = [...query].flatMap(([name, held]) => {
      const texts = wanted.getAll(name);
      return (hides(held[0], texts) ? texts : held).map((text) => [name, text]);
    });
    return `?${new URLSearchParams(pairs)}`;
  }).toValueOr("");
}

/** Whether an entry sends all that a target does, however each is spelled. `given` has its secrets. */
export function sendsSame(
  [heldEndpoint, heldInput]: readonly [endpoint: string, keyInput: Parts],
  [endpoint, keyInput]: readonly [endpoint: string, keyInput: Parts],
  given: ErasedInput | undefined,
): boolean {
  // What cannot be encoded sends nothing.
  return tryResult(() =>
    includesRequest(
      toRequest(heldEndpoint, fromKeyData(heldInput) as Parts),
      toRequest(endpoint, {
        ...(fromKeyData(keyInput) as Parts),
        params: given?.params,
        query: keepRawBytes(given?.query),
      }),
    ),
  ).toValueOr(false);
}
