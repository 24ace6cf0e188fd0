import type { Warn } from "../input-error.ts";
import { asNode, child, type Node } from "../json.ts";
import { dereference, type Document, type Located } from "../read/load-document.ts";

export type MediaKind = "json" | "urlencoded" | "multipart" | "events" | "text" | "binary";

/** One entry of a `content` map. */
export interface Media extends Located<Node> {
  type: string;
  kind: MediaKind;
}

function kindOf(type: string, { schema }: Node): MediaKind {
  const essence = type.split(";")[0]!.trim().toLowerCase();
  const { type: schemaType, format } = asNode(schema);
  if (/[/+]json$/.test(essence)) return "json";
  if (essence === "application/x-www-form-urlencoded") return "urlencoded";
  if (essence === "multipart/form-data") return "multipart";
  if (essence === "text/event-stream") return "events";
  if (format === "binary" || schemaType === "file") return "binary";
  if (/^text\/|xml$|yaml$|json|javascript|jwt$/.test(essence)) return "text";
  // Server frameworks write a wildcard where they send JSON.
  if (/^(\*|application)\/\*$/.test(essence) && schema)
    return format === "byte" ? "binary" : schemaType === "string" ? "text" : "json";
  return "binary";
}

const PREFERENCE: readonly MediaKind[] = [
  "json",
  "urlencoded",
  "multipart",
  "text",
  "binary",
  "events",
];

/**
 * The forms that a body is offered in, with the one that serves a typed client best first.
 *
 * The order is JSON, urlencoded, multipart, text and binary.
 */
export function mediaOf(document: Document, { value, at }: Located<Node>): Media[] {
  const rank = ({ kind, type }: Media): number =>
    2 * PREFERENCE.indexOf(kind) + +(type !== "application/json");
  return Object.entries(asNode(value["content"]))
    .map(([type, written]) => {
      const media = dereference(document, written, child(at, "content", type));
      return { type, kind: kindOf(type, media.value), ...media };
    })
    .sort((a, b) => rank(a) - rank(b));
}

/** Whether a form is a file. One with fields is the same data in another encoding, such as CBOR. */
export function isFileMedia(document: Document, { kind, value, at }: Media): boolean {
  if (kind !== "binary") return false;
  const schema = dereference(document, value["schema"], child(at, "schema")).value;
  if (schema["type"])
    return [schema["type"]].flat().some((type) => /^(string|file)$/.test(`${type}`));
  return !["properties", "items", "allOf", "anyOf", "oneOf"].some((keyword) => keyword in schema);
}

/** Warns of each `itemSchema` that no type will follow. */
export function warnOfItems(offered: readonly Media[], warn: Warn): void {
  for (const { value, at } of offered)
    if (value["itemSchema"])
      warn(
        child(at, "itemSchema"),
        "only the events of a reply are typed one by one, so these items are not checked",
      );
}
