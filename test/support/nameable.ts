import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { declarationsOf, loadProgram, originOf } from "./surface.ts";

/**
 * The types that the compiler may have to write in another package's declarations, and cannot, since
 * no entry exports them. It starts from what each exported value gives, and follows what that gives.
 */
export function unnameableTypes(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = Object.values(manifest.exports).flatMap((target) =>
    target.import ? [join(folder, declarationsOf(target.import))] : [],
  );
  const missing = files.flatMap((file) => missingFrom(file, { files, folder, manifest }));
  return [...new Set(missing)].sort();
}

/** The same for a package that imports one entry, and so has only the entries which that one loads. */
function missingFrom(entry, { files, folder, manifest }) {
  const program = loadProgram([entry]);
  const checker = program.getTypeChecker();
  const exportsOf = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(file))
      .map((symbol) => originOf(checker, symbol))
      .map(({ own, foreign }) => own ?? foreign);
  const exported = new Set(
    files.flatMap((file) => program.getSourceFile(file) ?? []).flatMap(exportsOf),
  );
  // A user has the peers, but under pnpm cannot reach our own dependencies.
  const isOutOfReach = (foreign) => foreign.split('"')[1] in (manifest.dependencies ?? {});
  const missing = new Set();

  function once(visit) {
    const seen = new Set();
    return (node) => void (node && !seen.has(node) && seen.add(node) && visit(node));
  }

  function referredBy(node) {
    let name = node.typeName ?? node.expression;
    while (name.left) name = name.left;
    const symbol = checker.getSymbolAtLocation(name);
    const { own, foreign } = symbol ? originOf(checker, symbol) : {};
    const declaration = own?.declarations?.find(({ parent }) => ts.isSourceFile(parent));
    return { own, foreign, declaration };
  }

  /** A type that gets written out. */
  const write = once((node) => {
    if (ts.isTypeReferenceNode(node)) {
      const { own, foreign, declaration } = referredBy(node);
      if (foreign && isOutOfReach(foreign) && !exported.has(foreign)) missing.add(foreign);
      if (declaration && !exported.has(own)) {
        const file = declaration.getSourceFile();
        // An alias that its file keeps to itself is replaced by what it stands for.
        if (ts.isTypeAliasDeclaration(declaration) && !exportsOf(file).includes(own))
          write(declaration.type);
        else missing.add(`${own.name} in ${relative(folder, file.fileName)}`);
      }
    }
    if (ts.isIntersectionTypeNode(node)) node.types.forEach(flatten);
    ts.forEachChild(node, write);
  });

  /** An intersection inside another is written as its members. */
  const flatten = once((node) => {
    if (ts.isIntersectionTypeNode(node)) write(node);
    else if (ts.isTypeReferenceNode(node)) {
      // An alias of another alias may go by either name.
      write(node);
      flatten(referredBy(node).declaration?.type);
    }
  });

  /** A type that a user's value can have. */
  const give = once((node) => {
    write(node);
    open(node);
  });

  /** What a user can get out of a type, by reading a property or making a call. */
  const open = once((node) => {
    if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
      open(referredBy(node).declaration);
      node.typeArguments?.forEach(open);
    } else if (ts.isConditionalTypeNode(node)) [node.trueType, node.falseType].forEach(give);
    // Narrowing takes a union apart, and an intersection loses its name when it joins another.
    else if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) node.types.forEach(give);
    else if (ts.isTypeAliasDeclaration(node) || ts.isVariableDeclaration(node)) open(node.type);
    else if (
      ts.isFunctionLike(node) ||
      ts.isPropertySignature(node) ||
      ts.isPropertyDeclaration(node) ||
      ts.isMappedTypeNode(node)
    )
      give(node.type);
    else if (!ts.isTypeParameterDeclaration(node)) ts.forEachChild(node, open);
  });

  for (const symbol of exportsOf(program.getSourceFile(entry)))
    if (symbol.flags & ts.SymbolFlags.Value)
      for (const declaration of symbol.declarations)
        if (
          ts.isVariableDeclaration(declaration) &&
          !ts.isFunctionTypeNode(declaration.type ?? declaration)
        )
          give(declaration.type);
        else open(declaration);
  return [...missing];
}
