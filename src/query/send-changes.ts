import type { ErasedInput } from "../api/describer.ts";
import { copyInput } from "./copy-input.ts";

// TanStack gives `onMutate` the caller's own object, while a write sends a copy made at `mutate`.
// So what changes in the object while `onMutate` runs is carried over to the copy.

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && !!value && Object.getPrototypeOf(value) === Object.prototype;

/** What a copied value holds, in order. A file, which is never copied, gives nothing. */
function itemsOf(value: unknown): unknown[] | Uint8Array | undefined {
  if (Array.isArray(value) || value instanceof Uint8Array) return value;
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (value instanceof Date) return [value.getTime()];
  if (isRecord(value)) return Object.entries(value);
  const isCollection = [Map, Set, Headers, URLSearchParams, FormData].some(
    (kind) => value instanceof kind,
  );
  return isCollection ? [...(value as Iterable<unknown>)] : undefined;
}

function isSame(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  const [items, others] = [itemsOf(one), itemsOf(other)];
  return (
    !!items &&
    items.length === others?.length &&
    items.every((item: unknown, index: number) => isSame(item, others[index]))
  );
}

const hasGrown = (before: unknown, after: unknown): boolean =>
  (itemsOf(after)?.length ?? 0) > (itemsOf(before)?.length ?? Infinity);

/** `held`, with the changes that lead from `before` to `after`. */
function carry(held: unknown, before: unknown, after: unknown, which: "all" | "added"): unknown {
  if (isRecord(held) && isRecord(before) && isRecord(after)) {
    return Object.fromEntries(
      Object.keys({ ...held, ...after })
        .map((name) => [name, carry(held[name], before[name], after[name], which)] as const)
        .filter(([name, value]) => value !== undefined || (name in held && name in after)),
    );
  }
  if (isSame(before, after)) return held;
  if (which === "all") return after;
  const isAdded = before === undefined || before === null || hasGrown(before, after);
  return isAdded && isSame(held, before) ? after : held;
}

/**
 * Runs an `onMutate`, and has the write send what it changes in `variables`. Once it has awaited
 * something, a change may as well be the caller's, who is reusing the object. Then only additions count.
 */
export function sendChanges<Returned>(
  write: { input?: ErasedInput | undefined },
  variables: unknown,
  onMutate: () => Returned,
): Returned {
  if (!write.input || write.input === variables) return onMutate();
  const look = (): unknown => copyInput(variables as ErasedInput);
  const carrySince = (before: unknown, which: "all" | "added"): void => {
    const after = look();
    // An input that has become circular is not copied, and is left for the call to refuse.
    if (after === variables) write.input = variables as ErasedInput;
    else if (write.input !== variables)
      write.input = carry(write.input, before, after, which) as ErasedInput;
  };

  let isWaiting = false;
  let atResume: unknown;
  // Queued first, so that it runs after the code that called `mutate`, and before `onMutate` goes on.
  void Promise.resolve().then(() => isWaiting && (atResume = look()));
  const atStart = look();
  const returned = onMutate();
  carrySince(atStart, "all");
  if (returned instanceof Promise) {
    isWaiting = true;
    // TanStack reports a rejection.
    returned.then(() => carrySince(atResume, "added")).catch(() => {});
  }
  return returned;
}
