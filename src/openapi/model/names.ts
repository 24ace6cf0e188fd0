import { compareText } from "../json.ts";

/** A legal identifier in PascalCase. No keyword has that form. */
function toTypeName(text: string): string {
  const words = text.normalize("NFC").split(/[^\p{L}\p{Nd}]+/u);
  // Compilers know older Unicode than the runtime does, so letters of the later planes are left out.
  const name = words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("")
    .replace(/[^\p{ID_Continue}]|[\u{10000}-\u{10ffff}]/gu, "");
  return /^\p{ID_Start}/u.test(name) ? name : `Type${name}`;
}

/** Hands out names, each once. */
export class Names {
  readonly #taken = new Set<string>();
  readonly #lastNumber = new Map<string, number>();

  claim(text: string): string {
    const base = toTypeName(text);
    let name = base;
    let number = this.#lastNumber.get(base) ?? 1;
    // No other name has an underscore, so a numbered one never takes another's place.
    while (this.#taken.has(name)) name = `${base}_${++number}`;
    this.#lastNumber.set(base, number);
    this.#taken.add(name);
    return name;
  }

  /**
   * Names several, whatever order they come in. One that is already legal keeps its name.
   *
   * Where two collide, the others end in `_2`, `_3` and so on.
   */
  claimAll(texts: readonly string[]): Map<string, string> {
    const rank = (text: string): number => +(toTypeName(text) !== text);
    return new Map(
      texts
        .toSorted((a, b) => rank(a) - rank(b) || compareText(a, b))
        .map((text) => [text, this.claim(text)]),
    );
  }
}

/**
 * What a function cannot be called: the language's words, and the module's other exports.
 *
 * A name that is reserved or taken gets an underscore, as in `delete_`.
 */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined
  var void while with yield exports require then authorize endpoints servers`.split(/\s+/),
);

/** Turns each PascalCase name into camelCase, which no type or schema is named in. */
export function toFunctionNames(names: ReadonlyMap<string, string>): Map<string, string> {
  const taken = new Set(RESERVED);
  const functionNames = new Map<string, string>();
  for (const [key, name] of names) {
    const lowered = name.replace(/^\p{Lu}+(?!\p{Ll})|^./u, (start) => start.toLowerCase());
    // Some scripts have no case.
    let free = lowered === name ? `call${name}` : lowered;
    while (taken.has(free)) free += "_";
    taken.add(free);
    functionNames.set(key, free);
  }
  return functionNames;
}
