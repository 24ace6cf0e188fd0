import type { CallInfo } from "../errors/call-error.ts";
import type { FetchError } from "../errors/errors.ts";
import type { Awaitable } from "../result/awaitable.ts";
import type { Result } from "../result/result.ts";
import type { Deadline } from "./timeout/deadline.ts";

/** What a stage is told of the call that it is part of. */
export interface Call<Options = unknown> extends CallInfo {
  /** The URL as the caller wrote it, such as `/users/{id}`. */
  readonly route: string;
  /** The options as they were when the call was made. */
  readonly options: Options;
  /** When the call, or this try of it, must end. */
  readonly deadline: Deadline;
  /** @internal `true` inside `withRetry`. */
  readonly isTry?: true;
  /** @internal Why the try before this one failed. */
  readonly previousError?: FetchError | undefined;
}

/**
 * One step of a call. `Options` are those that it reads, and `OwnError` is how it can fail beside
 * the nine errors.
 */
export type Stage<Input, Output, Options = unknown, OwnError = never> = (
  input: Input,
  call: Call<Options>,
) => Awaitable<Result<Output, FetchError | OwnError>>;
