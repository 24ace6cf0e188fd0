import {
  hashKey,
  type Mutation,
  type MutationObserver,
  type QueryClient,
} from "@tanstack/query-core";
import type { ErasedInput } from "../api/describer.ts";
import { err, ok, type Result } from "../result/result.ts";
import { copyInput } from "./copy-input.ts";
import { sendChanges } from "./send-changes.ts";

/** What we know of one call of `mutate`, beyond what TanStack keeps. */
export interface Write {
  /** It is `"reporting"` while the caller's own callbacks run. */
  phase: "unsent" | "running" | "reporting";
  /** The input as it was when `mutate` was called, with what `onMutate` has changed. */
  input?: ErasedInput | undefined;
  /** The API's Result, of which TanStack keeps only the value or the error. */
  result?: Result<unknown, unknown>;
  /** Whether the server has answered with a 2xx, whatever became of the body. */
  isAccepted?: boolean;
  /** Whether the user who made it has signed out. */
  isAbandoned?: boolean;
  /** Answers `mutateAsync` without waiting for TanStack. */
  answer?: (result: Result<unknown, unknown>) => void;
  observer?: Pick<MutationObserver, "reset"> | undefined;
}

const writes = new WeakMap<object, Write>();

export function writeOf(mutation: object): Write {
  const write = writes.get(mutation) ?? { phase: "unsent" };
  writes.set(mutation, write);
  return write;
}

/** Has a mutation's `onMutate` followed, though its hook may give it new options before that runs. */
function followOwnOnMutate(mutation: Mutation<unknown, unknown>, write: Write): void {
  const follow = (): void => {
    const { onMutate } = mutation.options;
    if (!onMutate) return;
    mutation.options = {
      ...mutation.options,
      onMutate: (...args) => sendChanges(write, args[0], () => onMutate(...args)),
    };
  };
  const setOptions = mutation.setOptions.bind(mutation);
  mutation.setOptions = (options) => {
    setOptions(options);
    follow();
  };
  follow();
}

const watched = new WeakSet<object>();

/** Follows a client's writes from the moment of `mutate`, whoever's hook makes them. */
export function watchWrites(client: QueryClient): void {
  const cache = client.getMutationCache();
  if (watched.has(cache)) return;
  watched.add(cache);
  const { onMutate } = cache.config;
  if (onMutate) {
    cache.config = {
      ...cache.config,
      onMutate: (...args) => sendChanges(writeOf(args[1]), args[0], () => onMutate(...args)),
    };
  }
  cache.subscribe((event) => {
    if (event.mutation?.options.mutationKey?.[0] !== "surefetch") return;
    const write = writeOf(event.mutation);
    if (event.type === "observerAdded") write.observer = event.observer;
    else if (event.type === "observerRemoved") write.observer = undefined;
    else if (event.type === "updated" && event.action.type === "pending" && !write.input) {
      write.input = copyInput(event.action.variables as ErasedInput | undefined);
      if (write.input) followOwnOnMutate(event.mutation, write);
    }
  });
}

/** Finds the write that a `mutationFn` has been called for, which TanStack does not tell it. */
export function claimWrite(
  client: QueryClient,
  mutationKey: readonly unknown[],
  variables: unknown,
): Write {
  const isCandidate = (mutation: Mutation): boolean =>
    mutation.state.status === "pending" &&
    mutation.state.variables === variables &&
    writeOf(mutation).phase === "unsent" &&
    hashKey(mutation.options.mutationKey ?? []) === hashKey(mutationKey);
  const candidates = client.getMutationCache().getAll().filter(isCandidate);
  const write = writeOf(candidates.find(({ state }) => !state.isPaused) ?? candidates[0] ?? {});
  write.phase = "running";
  return write;
}

type Mutate<Returned> = (input?: ErasedInput, callbacks?: never) => Returned;

/** The hooks' `mutate` and `mutateAsync`, from TanStack's `mutateAsync`. */
export function writeMethods(
  client: QueryClient,
  start: Mutate<Promise<unknown>>,
): { mutate: Mutate<void>; mutateAsync: Mutate<Promise<Result<unknown, unknown>>> } {
  const mutateAsync: Mutate<Promise<Result<unknown, unknown>>> = (given, callbacks) =>
    new Promise((answer) => {
      watchWrites(client);
      const cache = client.getMutationCache();
      const earlier = new Set(cache.getAll());
      // `onMutate` is given the copy too, so what it adds is sent.
      const input = copyInput(given);
      const running = start(input, callbacks);
      const write = writeOf(cache.getAll().find((each) => !earlier.has(each)) ?? {});
      Object.assign(write, { input, answer });
      running.then(
        (value) => answer(write.result ?? ok(value)),
        (error: unknown) => answer(err(error)),
      );
    });
  return { mutateAsync, mutate: (input, callbacks) => void mutateAsync(input, callbacks) };
}
