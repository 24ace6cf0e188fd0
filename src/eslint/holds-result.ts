import type { Type, TypeChecker } from "typescript";

// By its members, so that an alias, a second copy of the package and a re-export all count.
const RESULT_SHAPES = [
  ["ok", "error", "toTuple", "toValueOrThrow"],
  // What `settleResults` gives, and a `take` that lacks its `yield*`.
  ["values", "failures", "aborted"],
  ["~taken"],
];

const variantsOf = (type: Type): readonly Type[] => (type.isUnion() ? type.types : [type]);

/** Whether a value of `type` may be a Result, or a promise or chain of one. */
export function holdsResult(type: Type, checker: TypeChecker): boolean {
  const awaitedVariants = (of: Type): readonly Type[] => {
    const known = checker.getBaseConstraintOfType(of) ?? of;
    return variantsOf(checker.getAwaitedType(known) ?? known);
  };
  const isResult = (variant: Type): boolean =>
    RESULT_SHAPES.some((members) => members.every((name) => variant.getProperty(name)));

  return awaitedVariants(type).some((variant) => {
    if (isResult(variant)) return true;
    const item = variant.getNumberIndexType();
    if (!item) return false;
    // `Promise.all(calls)` and `ids.map(call)` bring new Results. `results.sort()` does not.
    const isPending = [type, item].flatMap(variantsOf).some((part) => part.getProperty("then"));
    return isPending && awaitedVariants(item).some(isResult);
  });
}
