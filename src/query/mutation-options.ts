import type { QueryClient } from "@tanstack/query-core";
import type { ErasedInput } from "../api/describer.ts";
import { CallbackError } from "../errors/errors.ts";
import { redactUrl } from "../errors/redact-url.ts";
import { notify } from "../pipeline/notify.ts";
import { findEntry, type Context } from "./context.ts";
import { invalidateEntries } from "./entries.ts";
import { entryKey, matcher } from "./keys.ts";
import { applyChange, deferRefetch } from "./optimistic.ts";
import type { WriteEffects } from "./query-types.ts";

export type ErasedEffects = WriteEffects<{}, unknown, ErasedInput>;

export interface ErasedMutation {
  mutationKey: readonly unknown[];
  mutationFn: (input: ErasedInput | undefined, run?: { client?: QueryClient }) => Promise<unknown>;
  retry: false;
  networkMode: "always";
}

/** The effects are in `mutationFn`, so that a caller's own callbacks cannot displace them. */
export function mutationOptions(
  context: Context,
  key: string,
  { invalidates = [], optimistic }: ErasedEffects = {},
): ErasedMutation {
  const { api, owner } = context;
  const mutationFn: ErasedMutation["mutationFn"] = async (input = {}, run) => {
    const clients = [...new Set([...context.clients(), run?.client ?? context.ownClient])];
    const settlers: ((hasSucceeded: boolean) => Promise<void>)[] = [];
    const update = (
      target: string,
      targetInput: ErasedInput | undefined,
      change: (data: unknown) => unknown,
    ): void => {
      for (const client of clients) {
        const query = findEntry(client, entryKey(owner, target, targetInput));
        if (query?.state.data !== undefined) settlers.push(applyChange(client, query, change));
      }
    };
    const invalidate = (value: unknown): Promise<unknown> => {
      const targets = typeof invalidates === "function" ? invalidates(value, input) : invalidates;
      const tests = targets.map((target) =>
        matcher(owner, ...([target].flat() as [string, ErasedInput?])),
      );
      return Promise.all(
        clients.map((client) => {
          const stale = client
            .getQueryCache()
            .findAll({ predicate: ({ queryKey }) => tests.some((test) => test(queryKey)) });
          return invalidateEntries(
            client,
            stale.filter((query) => !deferRefetch(query)),
          );
        }),
      );
    };

    let result;
    try {
      optimistic?.(input, update as never);
      result = await api.call(key, input);
    } catch (thrown) {
      result = await context.fail(key, (call) => new CallbackError(thrown, call));
    }
    const { ok: hasSucceeded } = result;
    // The write has happened, whatever `invalidates` may throw.
    await Promise.all([
      hasSucceeded && notify(invalidate, result.value),
      ...settlers.map((settle) => settle(hasSucceeded)),
    ]);
    if (!result.ok) throw result.error;
    return result.value;
  };
  // TanStack would hold a write while offline, past its timeout and perhaps until another user's turn.
  return {
    mutationKey: [...owner, redactUrl(key)],
    mutationFn,
    retry: false,
    networkMode: "always",
  };
}
