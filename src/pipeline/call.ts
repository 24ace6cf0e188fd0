import type { FetchError } from "../errors/errors.ts";
import type { Result } from "../result/result.ts";
import type { PipelineOptions } from "./options.ts";
import type { Reply } from "./transport.ts";
import type { AnySchema } from "./validate.ts";

/** What a stage gives. */
export type StageResult<T = unknown> = Result<T, FetchError>;

/** What every try starts from. `fetch` takes its part of the options and ignores the rest. */
export type PreparedInit = Omit<RequestInit, "headers"> & { headers?: Headers; duplex?: "half" };

/** Reads a reply's body in one format. */
export type Reader = (call: Call, reply: Reply, signal: AbortSignal) => Promise<StageResult>;

/**
 * What an entry asks of the pipeline. It hands in the stages that differ between helpers,
 * so that `getJson` bundles no body encoder and no reader but its own.
 */
export interface CallPlan {
  method: string;
  route: string | URL;
  read: Reader;
  /** The body, for the helpers that take it as an argument. */
  body?: unknown;
  encode?: (call: Call, init: PreparedInit) => void;
  /** Picks the schema by status, in place of `errorSchema`. */
  errorSchemaFor?: (status: number) => AnySchema | undefined;
  /** When the clock started, if that was before the pipeline ran. */
  start?: number;
}

/** A call under way: its options, its plan and its progress. */
export type Call = Omit<PipelineOptions, "method"> &
  CallPlan & {
    url: string;
    attempts: number;
    start: number;
    /** A body that is the caller's to read, and so must stay open. */
    kept?: unknown;
  };
