import type { CallPlan, Reader } from "../pipeline/call.ts";
import { encodeBody, encodeJsonBody } from "../pipeline/encode-body.ts";
import type { PipelineOptions } from "../pipeline/options.ts";
import { readAs } from "../pipeline/read-as.ts";

/** The pipeline itself, or a client in front of it. */
export type Run = (plan: CallPlan, options?: PipelineOptions) => Promise<unknown>;

// The pipeline works on unknown values. Each helper's declared type says what they are.

export const bindRead = <Helper>(run: Run, method: string, read: Reader): Helper =>
  ((route: string | URL, options?: PipelineOptions) =>
    run({ method, route, read }, options)) as Helper;

export const bindWrite = <Helper>(run: Run, method: string): Helper =>
  ((route: string | URL, body?: unknown, options?: PipelineOptions) =>
    run({ method, route, body, read: readAs, encode: encodeJsonBody }, options)) as Helper;

export const bindDelete = <Helper>(run: Run): Helper =>
  ((route: string | URL, options?: PipelineOptions) =>
    run({ method: "DELETE", route, read: readAs, encode: encodeBody }, options)) as Helper;
