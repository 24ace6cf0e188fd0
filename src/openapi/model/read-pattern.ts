import type { Warn } from "../input-error.ts";

const WORD = String.raw`\p{L}\p{M}\p{N}\p{Pc}`;
const ESCAPE = /\\./gsu;
const ESCAPE_OR_CLASS = /\\.|\[(\^?)((?:\\.|[^\\\]])*)\]/gsu;

function compile(source: string, flags = ""): RegExp | undefined {
  // Without `u` more is allowed, but `\p` would be a plain letter.
  for (const unicode of /\\[pP]/.test(source) ? ["u"] : ["u", ""]) {
    try {
      return new RegExp(source, flags + unicode);
    } catch {
      // The next reading may do.
    }
  }
  return undefined;
}

function widenEscape(escape: string, word: string): string {
  if (escape === "\\w") return word;
  if (escape === "\\W") return `[^${WORD}]`;
  if (escape === "\\d") return "\\p{Nd}";
  if (escape === "\\D") return "\\P{Nd}";
  // Under `u`, most signs may not be escaped by a bare backslash.
  return /[a-z\d]/i.test(escape) ? escape : `\\u{${escape.codePointAt(1)!.toString(16)}}`;
}

function widenClass(isNegated: boolean, content: string): string {
  let hasNonWord = false;
  // A hyphen beside `\w` makes no range.
  const rest = content
    .replace(/-?\\[wd]-?|\\./gis, (part) =>
      /\\[wd]/i.test(part) ? part.replaceAll("-", "\\-") : part,
    )
    .replace(ESCAPE, (escape) => {
      hasNonWord ||= escape === "\\W";
      return escape === "\\W" ? "" : widenEscape(escape, WORD);
    });
  if (!hasNonWord) return `[${isNegated ? "^" : ""}${rest}]`;
  // One class cannot hold the opposite of another.
  return isNegated ? `(?:(?![${rest}])[${WORD}])` : `(?:(?![${WORD}])[^]|(?=[${WORD}])[${rest}])`;
}

/** A pattern as Python, Rust and .NET read it, where `\w` and `\d` cover every script. */
const inAnyScript = (source: string): string =>
  source.replace(ESCAPE_OR_CLASS, (part, caret: string, content: string | undefined) =>
    content === undefined ? widenEscape(part, `[${WORD}]`) : widenClass(!!caret, content),
  );

/**
 * The ways to read a pattern, as a document does not say whose dialect it is in. A text may fit any.
 *
 * So `\w` takes "ü", and a trailing `/i` is read as a flag.
 */
export function readPatterns(source: unknown, at: string, warn: Warn): RegExp[] {
  if (typeof source !== "string") return [];
  // JavaScript would read these of other languages as plain letters, and refuse good values.
  const isForeign = /(?<!\\)\\[AZzhQ]|\[:\w+:\]/.test(source);
  const plain = isForeign ? undefined : compile(source);
  if (!plain) {
    warn(at, "its pattern is not a JavaScript one, and is not checked");
    return [];
  }
  // Some generators print a RegExp, and leave its flags or both its slashes in the text.
  const [, body, flags = ""] =
    /^\/(.+)\/([dgimsuvy]*)$/s.exec(source) ?? /^(.+)\/([dgimsuvy]+)$/s.exec(source) ?? [];
  return [
    plain,
    body ? compile(body, flags.replace(/[^ims]/g, "")) : undefined,
    /\\[wd]/i.test(source) ? compile(inAnyScript(source)) : undefined,
  ].filter((pattern) => pattern !== undefined);
}
