import type { ApiSource } from "../api/api-types.ts";
import { mergeOptions } from "../client/merge-options.ts";
import type { AllOptions } from "../client/options.ts";
import type { ClientCall } from "../client/run-with-defaults.ts";
import { whenReady } from "../result/awaitable.ts";
import { ok } from "../result/result.ts";
import { sourceAt, type Source } from "./source.ts";
import { endpointSource } from "./sse-source.ts";
import type { ErasedOptions } from "./stream-types.ts";

/** What `next` may change in the first request. */
export type Changes = Pick<AllOptions, "query" | "params" | "headers" | "body">;

/** Where the pages come from. */
export interface PageSource {
  readonly route: string | URL;
  /** An endpoint reads and checks its own replies. */
  readonly isEndpoint: boolean;
  /** One page's request, and the options to lay over it. A link brings its own query. */
  request(changes: Changes, isLinked: boolean): { source: Source; over: Changes };
}

export const pagesAt = (route: string | URL, given: ErasedOptions | undefined): PageSource => ({
  route,
  isEndpoint: false,
  request: (changes, isLinked) => ({
    source: sourceAt(route, isLinked && given ? { ...given, query: undefined } : given),
    over: changes,
  }),
});

const isPlain = (value: unknown): value is object =>
  value instanceof Object && !(Symbol.iterator in value);

/** Merges the changes into the input, so that the endpoint checks and encodes them too. */
function withChanges(input: ErasedOptions | undefined, changes: Changes): ErasedOptions {
  const merged: Record<string, unknown> = { ...input };
  for (const part of ["query", "params", "headers"] as const) {
    const [first, next] = [input?.[part], changes[part]];
    if (next === undefined) continue;
    merged[part] =
      isPlain(next) && isPlain(first ?? {})
        ? { ...(first as object), ...next }
        : mergeOptions([{ [part]: first }, { [part]: next }])[part];
  }
  if (changes.body !== undefined) merged["body"] = changes.body;
  return merged;
}

export const pagesOf = (
  api: ApiSource,
  path: string,
  input: ErasedOptions | undefined,
): PageSource => ({
  route: path,
  isEndpoint: true,
  request(changes, isLinked) {
    const describe: Source["describe"] = () => {
      const described = endpointSource(api, path, withChanges(input, changes)).describe();
      if (!isLinked) return described;
      // The input's query has to pass its schema. After that, only the client's is kept.
      const prepare = (call: ClientCall) =>
        whenReady((described.prepare ?? ok)(call), (prepared) =>
          prepared.map((ready) => ({
            ...ready,
            options: { ...ready.options, query: call.options.query },
          })),
        );
      return { ...described, prepare };
    };
    return { source: { ...endpointSource(api, path, input), describe }, over: {} };
  },
});
