import { memoize } from "./memoize.ts";

interface Placeholder {
  readonly name: string;
  /** As it stands in the URL: `{id}` or `:id`. */
  readonly written: string;
}

// The last branch swallows the query and the fragment, where braces and colons are just text.
const PLACEHOLDER = /{([^}]+)}|(^|\/):([a-z_]\w*)|[?#].*/gi;

/** Splits a URL into its text and its placeholders. */
const compile = /* @__PURE__ */ memoize((template): readonly (string | Placeholder)[] => {
  const parts: (string | Placeholder)[] = [];
  let position = 0;
  for (const match of template.matchAll(PLACEHOLDER)) {
    const [whole, bracedName, slash = "", colonName] = match;
    const name = bracedName ?? colonName;
    if (!name) break;
    parts.push(template.slice(position, match.index) + slash);
    parts.push({ name, written: whole.slice(slash.length) });
    position = match.index + whole.length;
  }
  return [...parts, template.slice(position)];
});

export const hasPlaceholder = (template: string, name: string): boolean =>
  compile(template).some((part) => typeof part !== "string" && part.name === name);

// A URL collapses dot segments however they are encoded, and so reaches another resource.
const isDotSegment = (text: string): boolean => text === "." || text === "..";

/** What can fill a path parameter. */
export type PathValue = string | number | bigint | boolean | Date | { toJSON(): string | number };

/** Puts each parameter, encoded, in the place of its `{name}` or `:name`. Throws for a bad one. */
export function fillParams(
  template: string,
  params: Readonly<Record<string, unknown>>,
  toText: (value: unknown, name: string) => string,
): string {
  let url = "";
  for (const part of compile(template)) {
    if (typeof part === "string") {
      url += part;
      continue;
    }
    const text = toText(params[part.name], part.written);
    if (text === "" || isDotSegment(text))
      throw new TypeError(`invalid param ${part.written}: it is missing, empty, "." or ".."`);
    url += encodeURIComponent(text);
  }
  return url;
}
