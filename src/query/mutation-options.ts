import type { QueryClient } from "@tanstack/query-core";
import type { ErasedInput } from "../api/describer.ts";
import { notify } from "../client/notify.ts";
import type { Middleware } from "../client/send/middleware.ts";
import { AbortError, CallbackError } from "../errors/errors.ts";
import { redactUrl } from "../errors/redact-url.ts";
import type { Result } from "../result/result.ts";
import { tryResult } from "../result/try-result.ts";
import { findEntry, type Context } from "./context.ts";
import { invalidateEntries } from "./entries.ts";
import { entryKey, matcher } from "./keys.ts";
import { applyChange, deferRefetch } from "./optimistic.ts";
import { findPages } from "./pages.ts";
import type { WriteEffects } from "./query-types.ts";
import { claimWrite, type Write } from "./writes.ts";

export type ErasedEffects = WriteEffects<{}, unknown, ErasedInput>;

export interface ErasedMutation {
  mutationKey: readonly unknown[];
  mutationFn: (input: ErasedInput | undefined, run?: { client?: QueryClient }) => Promise<unknown>;
  retry: false;
  networkMode: "always";
}

export const failAbandoned = (context: Context, key: string): Promise<Result<never, unknown>> =>
  context.fail(key, (call) => new AbortError("the cache was cleared before it was sent", call));

/** An attempt that is out may finish, but a further one could carry the next user's token. */
async function send(
  context: Context,
  key: string,
  input: ErasedInput,
  write: Write,
): Promise<Result<unknown, unknown>> {
  let wasStopped = false;
  // Innermost, since a middleware that renews a token sends again within one attempt.
  const guard: Middleware = (next) => async (request) => {
    if (write.isAbandoned) {
      wasStopped = true;
      throw new Error("The cache was cleared");
    }
    const response = await next(request);
    write.isAccepted ||= response.ok;
    return response;
  };
  const middleware = [...(input.middleware ?? []), guard];
  const result = await context.api.call(key, { ...input, middleware });
  return wasStopped ? failAbandoned(context, key) : result;
}

/** The effects are in `mutationFn`, so that a caller's own callbacks cannot displace them. */
export function mutationOptions(
  context: Context,
  key: string,
  { invalidates = [], optimistic, beforeInvalidate }: ErasedEffects = {},
): ErasedMutation {
  const { owner } = context;
  const mutationKey = [...owner, redactUrl(key)];
  const mutationFn: ErasedMutation["mutationFn"] = async (variables, run) => {
    if (run?.client) context.notice(run.client);
    const write = claimWrite(run?.client ?? context.ownClient, mutationKey, variables);
    const input = write.input ?? variables ?? {};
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
        for (const page of findPages(client, owner, target, targetInput))
          settlers.push(applyChange(client, page.query, page.lift(change)));
      }
    };
    const testsFor = (value: unknown): ReturnType<typeof matcher>[] =>
      (typeof invalidates === "function" ? invalidates(value, input) : invalidates).map((target) =>
        matcher(owner, ...([target].flat() as [string, ErasedInput?])),
      );
    const invalidate = (outcome: Result<unknown, unknown>): Promise<unknown> => {
      const tests = outcome.ok
        ? testsFor(outcome.value)
        : // A function that needs the value cannot say what has changed, so anything may have.
          tryResult(() => testsFor(undefined)).toValueOr([matcher(owner)]);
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
      result = await send(context, key, input, write);
    } catch (thrown) {
      result = await context.fail(key, (call) => new CallbackError(thrown, call));
    }
    const { ok: hasSucceeded } = result;
    write.result = result;
    // The write has happened, whatever `beforeInvalidate` or `invalidates` may throw.
    if (hasSucceeded && beforeInvalidate && !write.isAbandoned) {
      write.phase = "reporting";
      await notify(beforeInvalidate, result.value, input);
      write.phase = "running";
    }
    await Promise.all([
      (hasSucceeded || write.isAccepted) && !write.isAbandoned && notify(invalidate, result),
      ...settlers.map((settle) => settle(hasSucceeded)),
    ]);
    write.phase = "reporting";
    if (!result.ok) throw result.error;
    return result.value;
  };
  // TanStack would hold a write while offline, past its timeout and perhaps until another user's turn.
  return {
    mutationKey,
    mutationFn,
    retry: false,
    networkMode: "always",
  };
}
