import type { HeadersInput } from "../pipeline/serialize/header-record.ts";
import { overlay } from "./merge-options.ts";
import type { AllOptions } from "./options.ts";
import type { Layers } from "./read-layers.ts";
import { takesDefaultContentType } from "./serialize/body-kinds.ts";
import { headerFields } from "./serialize/headers.ts";

function namesContentType(headers: HeadersInput | undefined): boolean {
  for (const [name] of headerFields(headers))
    if (name.toLowerCase() === "content-type") return true;
  return false;
}

/** A client's content type describes its usual bodies, and must not label a form, or no body. */
export function fitContentType(options: AllOptions, method: string, own: Layers): AllOptions {
  if (!namesContentType(options.headers)) return options;
  const isAbsent = options.body === null && /^(GET|HEAD)$/.test(method);
  if (!isAbsent && takesDefaultContentType(options.body)) return options;
  if (own.some((layer) => namesContentType(layer?.headers))) return options;
  return overlay(options, { headers: { "content-type": undefined } });
}
