import type { AllOptions } from "../client/options.ts";
import type { CallDescription } from "../client/run-with-defaults.ts";
import type { ValidateOptions } from "./report-mismatch.ts";

/** A call's input and options, with their types erased. */
export type ErasedInput = AllOptions & ValidateOptions;

/** Turns a key and an input into a call. */
export type Describer = (key: string, input?: ErasedInput) => CallDescription;

/** Where an API keeps its Describer, so that `surefetch/stream` can use it without bundling it. */
export const DESCRIBER_KEY: symbol = /* @__PURE__ */ Symbol.for("surefetch.describe");
