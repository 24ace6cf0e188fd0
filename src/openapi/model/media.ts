import { asNode, child, type Node } from "../json.ts";
import type { Located } from "../read/load-document.ts";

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

/** The forms that a body is offered in, with the one that serves a typed client best first. */
export function mediaOf({ value, at }: Located<Node>): Media[] {
  const rank = ({ kind, type }: Media): number =>
    2 * PREFERENCE.indexOf(kind) + +(type !== "application/json");
  return Object.entries(asNode(value["content"]))
    .map(([type, media]) => ({
      type,
      kind: kindOf(type, asNode(media)),
      value: asNode(media),
      at: child(at, "content", type),
    }))
    .sort((a, b) => rank(a) - rank(b));
}
