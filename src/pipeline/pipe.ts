import type { FetchError } from "../errors/errors.ts";
import { whenReady } from "../result/awaitable.ts";
import type { Uninferred } from "../result/result.ts";
import type { StageResult } from "./stage-result.ts";
import type { Stage } from "./stage.ts";

type AnyStage = Stage<unknown, unknown>;

function asResult(returned: StageResult | undefined): StageResult {
  if (!returned?.toTuple) throw new TypeError("a stage must return ok() or err()");
  return returned;
}

// One signature, and no overloads, so that a stage in the wrong place gets one short error.
/**
 * Runs up to eight stages in order, until one fails. It waits only for those that give a promise.
 * What it returns is a stage too, so pipes can be nested.
 */
// oxfmt-ignore
export function pipe<
  Input, A, B = A, C = B, D = C, E = D, F = E, G = F, Output = G,
  O1 = unknown, O2 = unknown, O3 = unknown, O4 = unknown, O5 = unknown, O6 = unknown, O7 = unknown, O8 = unknown,
  E1 = never, E2 = never, E3 = never, E4 = never, E5 = never, E6 = never, E7 = never, E8 = never,
>(
  first: Stage<Input, A, O1, E1>,
  second?: Stage<A, B, O2, E2>,
  third?: Stage<B, C, O3, E3>,
  fourth?: Stage<C, D, O4, E4>,
  fifth?: Stage<D, E, O5, E5>,
  sixth?: Stage<E, F, O6, E6>,
  seventh?: Stage<F, G, O7, E7>,
  eighth?: Stage<G, Output, O8, E8>,
): Stage<
  Input,
  Uninferred<Output>,
  O1 & O2 & O3 & O4 & O5 & O6 & O7 & O8,
  Exclude<E1 | E2 | E3 | E4 | E5 | E6 | E7 | E8, FetchError>
>;
export function pipe(...stages: unknown[]): AnyStage {
  return (stages as AnyStage[]).reduceRight(
    (rest, stage) => (input, call) =>
      whenReady(stage(input, call), (result) =>
        asResult(result).ok ? rest(result.value, call) : result,
      ),
  );
}
