// A quoted value may hold commas, semicolons and angle brackets.
const LINK = /<([^<>]*)>((?:[^,"<]|"(?:\\.|[^"\\])*")*)/g;
const PARAMETER = /;\s*([^\s;=]+)\s*(?:=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*)))?/g;

/** The target of `rel="next"` in a `Link` header (RFC 8288). */
export function nextLink(header: string | null): string | undefined {
  for (const [, target, parameters] of header?.matchAll(LINK) ?? []) {
    const rel = [...parameters!.matchAll(PARAMETER)].find(([, name]) => /^rel$/i.test(name!));
    if (/(^|\s)next(\s|$)/i.test(rel?.[2] ?? rel?.[3] ?? "")) return target;
  }
  return undefined;
}
