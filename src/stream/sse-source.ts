import type { ApiSource } from "../api/api-types.ts";
import { DESCRIBER_KEY, type Describer } from "../api/describer.ts";
import { isKey, type Endpoint } from "../api/endpoint.ts";
import { stateOf } from "../client/client-state.ts";
import { sourceAt, type Source } from "./source.ts";
import type { ErasedOptions } from "./stream-types.ts";

export function endpointSource(
  api: ApiSource,
  path: string,
  input: ErasedOptions | undefined,
): Source {
  return {
    client: () => stateOf(api),
    describe() {
      const describe = (api as unknown as Record<symbol, Describer | undefined>)[DESCRIBER_KEY];
      if (!describe)
        throw new TypeError("the first argument must be a URL, or come from createApi");
      const key = isKey(path) ? path : `GET ${path}`;
      const { events, stopAt } = (api.endpoints as Record<string, Endpoint>)[key] ?? {};
      return describe(key, { events, stopAt, ...input } as ErasedOptions);
    },
  };
}

/** Reads `(url, options)` or `(api, path, input)`, and gives the source and the last argument. */
export function sseSource([first, second, third]: unknown[]): [source: Source, options: unknown] {
  return typeof second === "string"
    ? [endpointSource(first as ApiSource, second, third as ErasedOptions), third]
    : [sourceAt(first as string, second as ErasedOptions), second];
}
