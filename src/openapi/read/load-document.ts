import { $RefParser } from "@apidevtools/json-schema-ref-parser";
import { InputError, type Warn } from "../input-error.ts";
import { asText, isNode, type Node } from "../json.ts";
import { findRefs } from "./find-refs.ts";
import { checkChains, checkHeap, heapFor, MAX_FILES } from "./limits.ts";
import { decodeDocument, lineAt, parseDocument } from "./parse-document.ts";
import { labelOf, readSource, type Access } from "./read-source.ts";

/** A value, and its place as `file#/pointer`. */
export interface Located<T = unknown> {
  value: T;
  at: string;
}

/** A document, and all that it refers to. */
export interface Document {
  readonly root: Node;
  /** The place of the root. */
  readonly at: string;
  readonly isSwagger: boolean;
  /** What a `$ref` at the place `from` points to. Throws an InputError if that is nothing. */
  follow(ref: string, from: string): Located;
  /** A reference that was written at the place `from`, in the form that `follow` takes. */
  absolute(ref: string, from: string): string;
}

const withoutHash = (href: string): string => href.replace(/#.*/s, "");

/** The resolver takes a `file:` URL for a path and encodes it again, so it is shown another scheme. */
const forResolver = (url: URL): string =>
  withoutHash(url.href).replace(/^file:\/\//, "local://file");

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A stray percent sign stands for itself.
    return text;
  }
}

/** The resolver misses a boolean schema that lies inside the schema which refers to it. */
function booleanAt(root: unknown, hash: string): boolean | undefined {
  let value = root;
  for (const step of decode(hash).split("/").slice(1))
    value = isNode(value) ? value[step.replaceAll("~1", "/").replaceAll("~0", "~")] : undefined;
  return typeof value === "boolean" ? value : undefined;
}

function checkVersion(root: unknown, label: string): asserts root is Node {
  const version = isNode(root) ? (root["openapi"] ?? root["swagger"]) : undefined;
  if (version === undefined)
    throw new InputError(
      `${label}: it is not an OpenAPI document, as it has no "openapi" or "swagger" field at its top`,
    );
  if (!/^(2(\.0)?$|3(\.|$))/.test(String(version)))
    throw new InputError(
      `${label}: version ${JSON.stringify(version)} is not OpenAPI 3 or Swagger 2.0`,
    );
}

/**
 * Reads a document and the files that it refers to. One that cannot be read is an error only when a
 * reference to it is followed, since examples and extensions hold `$ref`s that describe no type.
 */
export async function loadDocument(access: Access, warn: Warn): Promise<Document> {
  const rootUrl = forResolver(access.root);
  const sources = new Map<string, { url: URL; text: string }>();
  const written = new Map<string, string>();
  // By the decoded URL, as the resolver has its own ideas of what to encode.
  const wanted = new Map<string, URL>();
  const failures = new Map<unknown, string>();
  const composed: Node[] = [];
  const noteComposed = (node: Node): void => void ("allOf" in node && composed.push(node));
  const rootLabel = labelOf(access.root);
  let fileCount = 0;
  let heapNeeded = 0;
  function checkTotals(): void {
    if (fileCount > MAX_FILES)
      throw new InputError(`${rootLabel}: the document is in more than ${MAX_FILES} files`);
    if (!access.skipsHeapCheck) checkHeap(heapNeeded, rootLabel);
  }

  function toAbsolute(ref: string, base: URL): string {
    if (base === access.root && ref.startsWith("#")) return ref;
    const url = URL.parse(withoutHash(ref), base.href);
    if (!url || (url.protocol === "file:" && base.protocol !== "file:"))
      return `#/ is not allowed/${encodeURIComponent(ref)}`;
    wanted.set(decode(forResolver(url)), url);
    return forResolver(url) + (/#.*/s.exec(ref)?.[0] ?? "");
  }

  async function read(url: URL): Promise<unknown> {
    const label = labelOf(url);
    // Counted before the wait, as many files are read at once.
    fileCount++;
    checkTotals();
    const text = decodeDocument(await readSource(url, access), label, warn);
    heapNeeded += heapFor(text);
    checkTotals();
    sources.set(label, { url, text });
    const value = parseDocument(text, label, warn);
    // Once each reference is absolute, a part means the same wherever it is looked at from.
    for (const { node, pointer } of findRefs(value, noteComposed)) {
      const ref = toAbsolute(pointer ?? node.$ref, url);
      written.set(`${label} ${ref}`, node.$ref);
      node.$ref = ref;
    }
    return value;
  }

  async function readReferred({ url: href }: { url: string }): Promise<unknown> {
    try {
      return { parsed: await read(wanted.get(decode(href)) ?? new URL(href)) };
    } catch (thrown) {
      const standIn = { unreadable: true };
      failures.set(standIn, (thrown as Error).message).set(decode(href), (thrown as Error).message);
      return { parsed: standIn };
    }
  }

  const root = await read(access.root);
  checkVersion(root, rootLabel);
  const refs = await new $RefParser().resolve(rootUrl, root, {
    resolve: {
      external: wanted.size > 0,
      file: false,
      http: false,
      guarded: { order: 1, canRead: true, read: readReferred },
    },
    parse: {
      json: false,
      yaml: false,
      text: false,
      binary: false,
      parsed: {
        order: 1,
        canParse: true,
        allowEmpty: true,
        parse: ({ data }: { data: { parsed: unknown } }) => data.parsed,
      },
    },
  } as never);
  // A file that cannot be read is passed over, but these limits are the whole document's.
  checkTotals();

  function refuse(ref: string, from: string, reason: string): never {
    const label = withoutHash(from);
    const original = written.get(`${label} ${ref}`) ?? ref;
    const text = sources.get(label)?.text ?? "";
    const offset = [`${original}"`, `${original}'`, `${original}\n`]
      .map((form) => text.indexOf(form))
      .find((index) => index >= 0);
    const line = offset === undefined ? "" : `:${lineAt(text, offset)}`;
    throw new InputError(
      `${label}${line}: cannot follow the $ref "${original}" at ${from.slice(label.length)}: ${reason}`,
    );
  }

  const followed = new Map<string, Located>();
  function follow(ref: string, from: string): Located {
    const known = followed.get(ref);
    if (known) return known;
    const file = withoutHash(ref);
    const hash = ref.slice(file.length) || "#";
    if (hash.startsWith("#/ is not allowed/"))
      refuse(ref, from, "it is no URL, or a download that names a local file");
    let value: unknown;
    try {
      value = (file ? undefined : booleanAt(root, hash)) ?? refs.get(file ? ref : rootUrl + hash);
    } catch (thrown) {
      refuse(
        ref,
        from,
        failures.get(decode(file)) ??
          (thrown instanceof RangeError ? "it leads back to itself" : "nothing is there"),
      );
    }
    if (failures.has(value)) refuse(ref, from, failures.get(value)!);
    if (value === undefined || value === null) refuse(ref, from, "nothing is there");
    if (isNode(value) && asText(value["$ref"]) && Object.keys(value).length === 1)
      refuse(ref, from, "it leads back to itself");
    followed.set(ref, {
      value,
      at: (file ? labelOf(wanted.get(decode(file))!) : rootLabel) + decode(hash),
    });
    return followed.get(ref)!;
  }

  function peek(ref: string): unknown {
    try {
      return follow(ref, "#").value;
    } catch {
      // Reading that schema reports the fault, at its proper place.
      return undefined;
    }
  }
  checkChains(composed, peek, rootLabel);

  return {
    root,
    at: `${rootLabel}#`,
    isSwagger: root["openapi"] === undefined,
    follow,
    absolute: (ref, from) => toAbsolute(ref, sources.get(withoutHash(from))?.url ?? access.root),
  };
}

/** An object that may be a `$ref` to one. Fields beside the `$ref` win. */
export function dereference(document: Document, value: unknown, at: string): Located<Node> {
  if (!isNode(value)) return { value: {}, at };
  const { $ref, ...own } = value;
  if (typeof $ref !== "string") return { value, at };
  const target = document.follow($ref, at);
  return { value: { ...(isNode(target.value) && target.value), ...own }, at: target.at };
}
