import type { FetchError } from "../errors/errors.ts";
import type { Result } from "../result/result.ts";

/** What a stage gives. */
export type StageResult<T = unknown> = Result<T, FetchError>;
