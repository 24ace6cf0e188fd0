import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { InputError } from "../openapi/input-error.ts";
import { isNode } from "../openapi/json.ts";
import { decodeDocument, parseDocument } from "../openapi/read/parse-document.ts";
import { labelOf } from "../openapi/read/read-source.ts";
import { tryResult } from "../result/try-result.ts";
import { DOCUMENT_KEYS, TOP_KEYS, type KeySchema } from "./config-schema.ts";
import { HEADER_NAME, isModuleName, toUrl, UsageError, type Job } from "./job.ts";
import { toSettings } from "./settings.ts";

type Fields = Record<string, unknown>;

const isRecord = (value: unknown): value is Fields => isNode(value) && !Array.isArray(value);
const areTexts = (values: unknown[]): boolean => values.every((value) => typeof value === "string");

/** What a key must hold, if `value` is not that. */
function wantedInPlaceOf(value: unknown, key: string, { type }: KeySchema): string | false {
  if (key === "documents") return !(Array.isArray(value) && value.length) && "a list of documents";
  if (type === "array") return !(Array.isArray(value) && areTexts(value)) && "a list of strings";
  if (type === "object")
    return !(isRecord(value) && areTexts(Object.values(value))) && "an object of strings";
  if (type === "boolean") return typeof value !== "boolean" && "true or false";
  return !(typeof value === "string" && value) && "a string that is not empty";
}

/** Reads the jobs of a config file. A fault in any of them is an InputError that names its key. */
export function readConfig(path: string): Job[] {
  const folder = dirname(path);

  function refuse(key: string, reason: string): never {
    throw new InputError(`${path}: ${key}: ${reason}`);
  }

  function checkKeys(value: unknown, at: string, known: Record<string, KeySchema>): Fields {
    if (!isRecord(value)) refuse(at.slice(0, -1) || "its top", "it must be an object");
    for (const [key, given] of Object.entries(value)) {
      if (!Object.hasOwn(known, key))
        refuse(at + key, `there is no such key. The keys are ${Object.keys(known).join(", ")}`);
      const wanted = wantedInPlaceOf(given, key, known[key]!);
      if (wanted) refuse(at + key, `it must be ${wanted}`);
    }
    return value;
  }

  function toHeader(name: string, text: string, key: string): [string, string] {
    if (!HEADER_NAME.test(name)) refuse(key, "it is no name for a header");
    const expand = (_: string, variable: string): string =>
      process.env[variable] ?? refuse(key, `the environment variable ${variable} is not set`);
    return [name, text.replace(/\$\{(\w+)\}/g, expand)];
  }

  function toJob(own: Fields, at: string): Job {
    const fields = { ...top, ...own };
    const place = (key: string): string => (key in top && !(key in own) ? key : at + key);
    const {
      input,
      out,
      headers = {},
    } = fields as { input?: string; out?: string; headers?: Record<string, string> };
    if (!input || !out) refuse(place(input ? "out" : "input"), "it is missing");
    if (!isModuleName(out))
      refuse(place("out"), "it must name a TypeScript module, such as api.gen.ts");
    const [root, invalid] = tryResult(() => toUrl(input, folder));
    if (invalid) refuse(place("input"), invalid.message);
    if (root.protocol === "file:" && !existsSync(root))
      refuse(place("input"), `there is no file ${labelOf(root)}`);
    const settings = toSettings((name) => fields[name]);
    if (settings.dates && settings.typesOnly)
      refuse(place("dates"), "it does not go with typesOnly, as validators make the Dates");
    return {
      ...settings,
      root,
      out: relative(".", resolve(folder, out)),
      headers: Object.entries(headers).map(([name, text]) =>
        toHeader(name, text, `${place("headers")}.${name}`),
      ),
    };
  }

  if (!existsSync(path))
    throw new UsageError(`generate takes one file or URL, as there is no ${path}`);
  const warn = (): void => {};
  const top = checkKeys(
    parseDocument(decodeDocument(readFileSync(path), path, warn), path, warn),
    "",
    TOP_KEYS,
  );
  const documents = top["documents"] as unknown[] | undefined;
  if (!documents) return [toJob(top, "")];

  const jobs: Job[] = [];
  for (const [index, document] of documents.entries()) {
    const at = `documents[${index}].`;
    const job = toJob(checkKeys(document, at, DOCUMENT_KEYS), at);
    if (jobs.some(({ out }) => out === job.out))
      refuse(`${at}out`, "another document is written there too");
    jobs.push(job);
  }
  return jobs;
}
