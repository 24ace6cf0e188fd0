import { redactUrl } from "../errors/redact-url.ts";
import { isIdSegment } from "./ids.ts";

/** Gives the parameters of Express, Hono and Next.js in OpenAPI's braces. */
const withBraces = (segment: string): string =>
  segment.replace(/^:([a-z_]\w*)/i, "{$1}").replace(/^\[+(?:\.{3})?([^\]]+)\]+$/, "{$1}");

/** A path or URL as a template, in which what looks like an id has become a parameter too. */
export function toTemplate(route: string): string {
  const path = redactUrl(route)
    .replace(/^([\w+.-]+:)?\/\/[^/]*/, "")
    .replace(/^\/*/, "/");
  const segments = path.split("/").map(withBraces);
  let count = 0;
  const nextName = (): string => {
    const name = ++count > 1 ? `{id${count}}` : "{id}";
    return segments.some((segment) => segment.includes(name)) ? nextName() : name;
  };
  return segments
    .map((segment) => {
      const [, stem = "", extension = ""] = /^(.*?)(\.(?:json|xml|csv))?$/s.exec(segment)!;
      return !stem.includes("{") && isIdSegment(stem) ? nextName() + extension : segment;
    })
    .join("/");
}
