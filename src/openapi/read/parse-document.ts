import { CORE_SCHEMA, load, mergeTag, YAMLException } from "js-yaml";
import { decodeText } from "../../pipeline/parse/decode-text.ts";
import { InputError, type Warn } from "../input-error.ts";
import { checkLimits, MAX_ALIASED_VALUES, MAX_DEPTH } from "./limits.ts";

// With no timestamps, so that an enum of dates stays one of strings.
const YAML_OPTIONS = {
  schema: CORE_SCHEMA.withTags(mergeTag),
  maxDepth: MAX_DEPTH + 1,
  maxTotalMergeKeys: MAX_ALIASED_VALUES,
};

/** The number of the line that holds `offset`. */
export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split("\n").length;

/**
 * Decodes by the byte-order mark, else as UTF-8, else as editors on Windows save.
 *
 * That last encoding is Windows-1252, and gets a warning.
 */
export function decodeDocument(bytes: Uint8Array, label: string, warn: Warn): string {
  const declaring = (charset: string): Headers =>
    new Headers({ "content-type": `text/plain;charset=${charset}` });
  // A document starts with ASCII, so a zero byte there is half of a UTF-16 character.
  const [text, misfit] = decodeText(
    bytes,
    declaring(bytes[0] === 0 ? "utf-16be" : bytes[1] === 0 ? "utf-16le" : "utf-8"),
  );
  if (text.startsWith("\0"))
    throw new InputError(`${label}: it is UTF-32 or binary; save it as UTF-8`);
  if (!misfit) return text.replace(/\r\n?/g, "\n");
  const place = `${label}:${lineAt(text, text.indexOf("\ufffd"))}`;
  // Beside characters that are sound UTF-8, a stray byte is damage and not another encoding.
  if (misfit !== "utf-8" || /[^\p{ASCII}\ufffd]/u.test(text))
    throw new InputError(`${place}: it is not valid ${misfit}; save it as UTF-8`);
  warn(place, "it is not UTF-8, so it is read as Windows-1252");
  return decodeText(bytes, declaring("windows-1252"))[0].replace(/\r\n?/g, "\n");
}

function parseYaml(text: string, label: string, warn: Warn, json = false): unknown {
  try {
    return load(text, { ...YAML_OPTIONS, json });
  } catch (thrown) {
    if (!(thrown instanceof YAMLException)) throw thrown;
    const place = thrown.mark
      ? `${label}:${thrown.mark.line + 1}:${thrown.mark.column + 1}`
      : label;
    if (json || !/duplicate/.test(thrown.reason))
      throw new InputError(`${place}: ${thrown.reason}`);
    warn(place, "a key is repeated, and the last one counts");
    return parseYaml(text, label, warn, true);
  }
}

function parseText(text: string, label: string, warn: Warn): unknown {
  if (!/^\s*[{[]/.test(text)) return parseYaml(text, label, warn);
  try {
    return JSON.parse(text);
  } catch (thrown) {
    // YAML may start with a brace too.
    if (!label.endsWith(".json")) return parseYaml(text, label, warn);
    // V8 gives either a position, or the text around the fault.
    const { message } = thrown as Error;
    const around = /, (?:\.{3})?"(.*)"(?:\.{3})? is not valid JSON$/s.exec(message)?.[1];
    const offset = around
      ? text.indexOf(around) + around.length / 2
      : Number(/position (\d+)/.exec(message)?.[1] ?? text.length);
    throw new InputError(
      `${label}:${lineAt(text, offset)}: it is not valid JSON: ${message.split(/ in JSON at |, (?:\.{3})?"/)[0]}`,
    );
  }
}

/** Parses JSON or YAML, within the limits. */
export function parseDocument(text: string, label: string, warn: Warn): unknown {
  if (!text.trim()) throw new InputError(`${label}: it is empty`);
  const document = parseText(text, label, warn);
  checkLimits(document, label);
  return document;
}
