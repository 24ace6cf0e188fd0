import type { ErasedInput } from "../api/describer.ts";
import { snapshotInput } from "../client/snapshot.ts";
import type { Context } from "./context.ts";
import { entryKey } from "./keys.ts";
import type { Lifetimes, Paging } from "./query-types.ts";

export interface ErasedOptions {
  queryKey: readonly unknown[];
  queryFn: (context: { signal: AbortSignal; pageParam?: unknown }) => Promise<unknown>;
  retry: false;
  staleTime?: number;
  gcTime?: number;
}

function buildOptions(
  context: Context,
  key: string,
  inputAt: (cursor: unknown) => ErasedInput | undefined,
  queryKey: readonly unknown[],
  own: Lifetimes = {},
): ErasedOptions {
  const { api, settings, sweeper, ownClient } = context;
  sweeper?.sweep(ownClient);
  const staleTime = own.staleTime ?? settings.staleTime;
  const gcTime = sweeper ? Infinity : (own.gcTime ?? settings.gcTime);
  return {
    queryKey,
    async queryFn(run) {
      // Reading `signal` has TanStack abort when the last observer leaves. React's StrictMode leaves
      // and returns within one task, and so would otherwise send every request twice.
      await undefined;
      const result = await api.call(key, { ...inputAt(run.pageParam), signal: run.signal });
      if (!result.ok) throw result.error;
      // TanStack takes `undefined` for no data.
      return result.value ?? null;
    },
    // The pipeline has already retried.
    retry: false,
    // Those that are not set are left to the QueryClient's own defaults.
    ...(staleTime !== undefined && { staleTime }),
    ...(gcTime !== undefined && { gcTime }),
  };
}

export function queryOptions(
  context: Context,
  key: string,
  given?: ErasedInput,
  own?: Lifetimes,
): ErasedOptions {
  // Every refetch must send what the key says, whatever has become of the caller's object.
  const input = snapshotInput(given);
  return buildOptions(context, key, () => input, entryKey(context.owner, key, input), own);
}

export function infiniteOptions(
  context: Context,
  key: string,
  inputAt: (cursor: unknown) => ErasedInput,
  { staleTime, gcTime, ...paging }: Paging<unknown, unknown> & Lifetimes,
): ErasedOptions {
  const queryKey = [...entryKey(context.owner, key, inputAt(paging.initialPageParam)), "pages"];
  return { ...paging, ...buildOptions(context, key, inputAt, queryKey, { staleTime, gcTime }) };
}
