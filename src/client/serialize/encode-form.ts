import { RequestError } from "../../errors/errors.ts";
import { isNextFetch } from "../../hosts/next.ts";
import type { Transport } from "../../pipeline/send/send.ts";
import { isBlob, isBytes, isObject, isStream, tagOf } from "../../pipeline/serialize/body-kinds.ts";
import { isFormData } from "./body-kinds.ts";
import { encodeJson } from "./encode-json.ts";
import { fieldsOf, isIterable } from "./encode-query.ts";
import { isOpaque, refuseValue, toPlainValue, toText } from "./plain-value.ts";

/** A fetch that does not know this FormData class would send the words `[object FormData]`. */
function newForm(): FormData {
  const form = new FormData();
  if (isNextFetch(globalThis.fetch)) return form;
  return Object.defineProperty(form, "toString", {
    value() {
      throw new RequestError("this fetch cannot send the global FormData; pass its own as body");
    },
  });
}

function appendFile(data: FormData, name: string, file: Blob): void {
  data.append(name, file);
  // A FormData makes text of a file whose class it does not know.
  if (typeof data.getAll(name).at(-1) === "string") refuseForeignFile(name);
}

function refuseForeignFile(name: string): never {
  throw new TypeError(`form field ${name} is another library's file; use the global Blob`);
}

/** Copies a form into one of another class. */
export function copyForm(from: FormData, into: FormData): FormData {
  for (const [name, value] of from) {
    if (typeof value === "string") into.append(name, value);
    else appendFile(into, name, value);
  }
  return into;
}

/** The caller's FormData, or a copy of it where `transport` may not know its class. */
export function adoptForm(form: FormData, transport: Transport | undefined): FormData {
  const isGlobal = form instanceof FormData;
  if (!isIterable(form)) {
    // React Native's cannot be read, but its own fetch sends it.
    if (isGlobal) return form;
    throw new TypeError("cannot send another library's FormData; use the global one, or form");
  }
  // A library's `fetch`, such as undici's, may take only that library's FormData.
  const isKnown = isGlobal
    ? transport?.name !== "fetch" || transport === globalThis.fetch
    : transport && tagOf(form) === "FormData";
  return isKnown ? form : copyForm(form, newForm());
}

const isFile = (value: unknown): boolean => isBlob(value) || isBytes(value);

function toPart(value: unknown, name: string): unknown {
  if (isStream(value)) throw new TypeError(`form field ${name} is a stream; pass a Blob`);
  if (tagOf(value) === "FileList") return [...(value as Iterable<Blob>)];
  return isFile(value) ? value : toPlainValue(value, name);
}

/** Whether a value is a file, or has one somewhere inside. */
export function holdsFile(value: unknown, name: string): boolean {
  if (!isObject(value)) return false;
  if (isFile(value)) return true;
  // What has a `toJSON` says for itself how it is sent.
  const part = "toJSON" in value ? undefined : toPart(value, name);
  return isObject(part) && Object.values(part).some((item) => holdsFile(item, name));
}

const isNested = (part: unknown): part is object => isObject(part) && !isFile(part);

/** Without `toJson`, an object is taken apart. */
function append(data: FormData, name: string, value: unknown, toJson?: typeof encodeJson): void {
  const part = toPart(value, name);
  if (isBlob(part)) appendFile(data, name, part);
  else if (isBytes(part)) data.append(name, new Blob([part]));
  else if (!isObject(part)) {
    if (part !== undefined) data.append(name, toText(part, name));
  } else if (toJson) data.append(name, toJson(part, name)!);
  else {
    if (isOpaque(part)) refuseValue(name, part);
    for (const [key, item] of Object.entries(part)) {
      const repeatsName = Array.isArray(part) && !isNested(toPart(item, name));
      append(data, repeatsName ? name : `${name}[${key}]`, item);
    }
  }
}

/**
 * Files and bytes become file parts, a list repeats its name, and any other object is JSON. JSON
 * cannot hold a file, so a field with one inside is taken apart as a query is.
 */
export function encodeForm(form: object, toJson: typeof encodeJson = encodeJson): FormData {
  if (isFormData(form)) return form;
  const data = newForm();
  for (const [name, value] of fieldsOf(form, "form")) {
    const field = toPart(value, name);
    const items: unknown[] = Array.isArray(field) ? field : [field];
    if (items.some((item) => !isFile(item) && holdsFile(item, name))) {
      append(data, name, field);
    } else for (const item of items) append(data, name, item, toJson);
  }
  return data;
}
