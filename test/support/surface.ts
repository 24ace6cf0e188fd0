import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

export const declarationsOf = (script) => script.replace(/\.js$/, ".d.ts");

/** Loads the package's own declarations alone: the names of other packages' types are enough. */
export function loadProgram(files) {
  const options = { noLib: true, types: [] };
  const host = ts.createCompilerHost(options);
  host.resolveModuleNameLiterals = (specifiers, importer) =>
    specifiers.map(({ text }) => ({
      resolvedModule: text.startsWith(".")
        ? { resolvedFileName: declarationsOf(join(dirname(importer), text)), extension: ".d.ts" }
        : undefined,
    }));
  return ts.createProgram(files, options, host);
}

const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

const isTopLevel = (node) => !!node.parent && ts.isSourceFile(statementOf(node).parent);

/** The bundler numbers a name that clashes within a file, which depends on how files are split. */
const nameOf = (symbol) => symbol.name.replace(/\$\d+$/, "");

/** Follows imports to one of our declarations, or to the name that another package exports. */
export function originOf(checker, symbol) {
  if (!(symbol.flags & ts.SymbolFlags.Alias)) return { own: symbol };
  const [alias] = symbol.declarations;
  const from = ts.findAncestor(alias, (node) => node.moduleSpecifier)?.moduleSpecifier.text;
  if (!from || from.startsWith("."))
    return originOf(checker, checker.getImmediateAliasedSymbol(symbol));
  if (ts.isNamespaceImport(alias)) return { foreign: `import("${from}")` };
  const name = ts.isImportClause(alias) ? "default" : (alias.propertyName ?? alias.name).text;
  return { foreign: `import("${from}").${name}` };
}

/** Prints a symbol's declarations, and adds those of ours that they mention to `reached`. */
function print(checker, symbol, reached) {
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.ExportKeyword || node.kind === ts.SyntaxKind.DeclareKeyword)
      return undefined;
    if (ts.isImportTypeNode(node) && node.argument.literal.text.startsWith(".")) {
      const name = visit(node.qualifier);
      const typeArguments = ts.visitNodes(node.typeArguments, visit);
      return node.isTypeOf
        ? ts.factory.createTypeQueryNode(name, typeArguments)
        : ts.factory.createTypeReferenceNode(name, typeArguments);
    }
    if (!ts.isIdentifier(node)) return ts.visitEachChild(node, visit, undefined);
    const mentioned = checker.getSymbolAtLocation(node);
    if (!mentioned) return node;
    const { own, foreign } = originOf(checker, mentioned);
    if (foreign) return ts.factory.createIdentifier(foreign);
    if (own.declarations?.some(isTopLevel)) reached.add(own);
    return own.name === node.text && nameOf(own) === own.name
      ? node
      : ts.factory.createIdentifier(own.declarations ? nameOf(own) : node.text);
  };
  return symbol.declarations
    .map(statementOf)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, visit(node), node.getSourceFile()))
    .join("\n");
}

const inOrder = (items) => items.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));

const section = (title, items) =>
  [`==== ${title} ====`, ...inOrder(items).map(({ text }) => text)].join("\n\n");

/**
 * What a built package's users can see, as text: each entry's names with their declarations, then
 * the types that those reach. It says nothing of which file holds what.
 */
export function publicSurface(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const entries = inOrder(
    Object.entries(manifest.exports)
      .filter(([subpath]) => subpath !== "./package.json")
      .map(([subpath, target]) => ({
        key: manifest.name + subpath.slice(1),
        file: join(folder, declarationsOf(target.import)),
      })),
  );
  const program = loadProgram(entries.map(({ file }) => file));
  const checker = program.getTypeChecker();
  const reached = new Set();
  const firstEntryOf = new Map();

  const describeExport = (entry, exported) => {
    const { own, foreign } = originOf(checker, exported);
    const { name } = exported;
    if (foreign) return `export ${name} = ${foreign}`;
    const heading = nameOf(own) === name ? `export ${name}` : `export ${name} = ${nameOf(own)}`;
    if (firstEntryOf.has(own)) return `${heading}, as in ${firstEntryOf.get(own)}`;
    firstEntryOf.set(own, entry);
    return `${heading}\n${print(checker, own, reached)}`;
  };
  const sections = entries.map(({ key: entry, file }) =>
    section(
      entry,
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
        .map((exported) => ({ key: exported.name, text: describeExport(entry, exported) })),
    ),
  );

  const unexported = [];
  // The set grows as it is walked.
  for (const symbol of reached) {
    if (firstEntryOf.has(symbol)) continue;
    const text = print(checker, symbol, reached);
    unexported.push({ key: `${nameOf(symbol)} ${text}`, text });
  }
  return `${[...sections, section("reached, but not exported", unexported)].join("\n\n")}\n`;
}
