import type { Doc } from "../model/shape.ts";
import { ownType, type Expression } from "./expression.ts";
import { docComment, indent, literal, PURE } from "./syntax.ts";

/** An endpoint whose fields have been written. */
export interface WrittenEndpoint {
  key: string;
  doc: Doc | undefined;
  value: Expression;
}

function writeTable(endpoints: readonly WrittenEndpoint[], side: keyof Expression): string {
  const entries = endpoints.map(
    ({ key, doc, value }) =>
      `${docComment(doc)}${side === "type" ? "readonly " : ""}${literal(key)}: ${value[side]},`,
  );
  return `{${entries.length ? `\n${indent(entries.join("\n"))}\n` : ""}}`;
}

const writeHead = (endpoints: readonly WrittenEndpoint[], annotate: boolean): string =>
  `export const endpoints${annotate ? `: ${writeTable(endpoints, "type")}` : ""}`;

export const writeEndpoints = (endpoints: readonly WrittenEndpoint[], annotate: boolean): string =>
  `${writeHead(endpoints, annotate)} = defineEndpoints(${writeTable(endpoints, "code")});`;

/**
 * A function for each endpoint, then `endpoints` made of them. `ownCode` is the module's imports and
 * helpers: a function that is named like a word of it is declared under another name.
 */
export function writeFunctions(
  endpoints: readonly WrittenEndpoint[],
  names: ReadonlyMap<string, string>,
  ownCode: string,
  annotate: boolean,
): string {
  const ownWords = new Set(ownCode.replace(/\/\*.*?\*\//gs, "").match(/\w+/g));
  const localOf = (name: string): string => (ownWords.has(name) ? `$${name}` : name);
  const functions = endpoints.map(({ key, doc, value }) => {
    const name = names.get(key)!;
    const local = localOf(name);
    const annotation = annotate ? `: ${ownType(`Operation<${literal(key)}, ${value.type}>`)}` : "";
    const declaration = `const ${local}${annotation} = ${PURE}defineOperation(${literal(key)}, () => (${value.code}));`;
    return local === name
      ? `${docComment(doc)}export ${declaration}`
      : `${docComment(doc)}${declaration}\nexport { ${local} as ${name} };`;
  });
  const table = endpoints.map(({ key, doc }) => {
    const code = `${localOf(names.get(key)!)}.endpoint`;
    return { key, doc, value: { code, type: `typeof ${code}` } };
  });
  // To a bundler, reading a property may have an effect, unless it happens inside a pure call.
  const made = `${PURE}(() => defineEndpoints(${writeTable(table, "code")}))()`;
  return [...functions, `${writeHead(table, annotate)} = ${made};`].join("\n\n");
}
