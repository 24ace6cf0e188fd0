import type { ErasedInput } from "../api/describer.ts";
import { snapshotInput } from "../client/snapshot.ts";
import { tryResult } from "../result/try-result.ts";

/** An input that cannot be copied, such as a circular one, is left for the call to refuse. */
export const copyInput = (input: ErasedInput | undefined): ErasedInput | undefined =>
  input && tryResult(() => snapshotInput(input)).toValueOr(input);
