import type { Query, QueryClient } from "@tanstack/query-core";
import { notify } from "../client/notify.ts";
import { invalidateEntries } from "./entries.ts";
import { withPagesOf } from "./pages.ts";

interface Change {
  readonly apply: (data: unknown) => unknown;
}

/**
 * The optimistic writes that overlap on one entry. What is shown is always `base` with the changes
 * applied, so any one of them can be taken out. A snapshot for each could bring a failed one back.
 */
interface Ledger {
  base: unknown;
  /** When `base` was fetched, which a guess must not make look more recent. */
  updatedAt: number;
  changes: Change[];
  unsettled: number;
  /** The state that we last wrote, to notice data that came from elsewhere. */
  shown?: Query["state"];
  /** What the server sent meanwhile, which is shown if every change fails. */
  fetched?: unknown;
  needsRefetch: boolean;
}

const ledgers = new WeakMap<Query, Ledger>();

/** Data from `setData` or hydration replaces all that was guessed before it. */
function catchUp({ state }: Query, ledger: Ledger): void {
  if (ledger.shown?.dataUpdateCount === state.dataUpdateCount && ledger.shown.data === state.data)
    return;
  Object.assign(ledger, {
    base: state.data,
    updatedAt: state.dataUpdatedAt,
    changes: [],
    fetched: undefined,
    shown: state,
  });
}

function show(query: Query, ledger: Ledger, data: unknown): void {
  // Setting data clears the mark.
  ledger.needsRefetch ||= query.state.isInvalidated;
  query.setData(data, { manual: true, updatedAt: ledger.updatedAt });
  ledger.shown = query.state;
}

/**
 * Keeps the guesses on show when a refetch is answered. Nothing tells whether the answer has the
 * writes in it, so applying them to it could add an item twice, or switch a flag back.
 */
function holdAnswers(query: Query, ledger: Ledger): void {
  const setData = query.setData.bind(query);
  query.setData = (data, options) => {
    if (options?.manual) return setData(data, options);
    catchUp(query, ledger);
    if (!ledger.changes.length) return setData(data, options);
    // A further page comes joined to those on show, which have the guesses already.
    const isFurtherPage = !!query.state.fetchMeta?.fetchMore;
    if (isFurtherPage) ledger.base = withPagesOf(ledger.base, data);
    else ledger.needsRefetch = true;
    ledger.fetched = isFurtherPage ? undefined : data;
    const shown = setData(isFurtherPage ? data : query.state.data, options);
    ledger.shown = query.state;
    return shown;
  };
}

/** Forgets an entry's guesses, so that their writes change nothing when they settle. */
export function dropGuesses(query: Query): void {
  if (ledgers.delete(query)) Reflect.deleteProperty(query, "setData");
}

/** Applies a change at once. Gives the function to call when its write has succeeded or failed. */
export function applyChange(
  client: QueryClient,
  query: Query,
  apply: Change["apply"],
): (hasSucceeded: boolean) => Promise<void> {
  const guess = apply(query.state.data) ?? query.state.data;
  const ledger = ledgers.get(query) ?? {
    base: undefined,
    updatedAt: 0,
    changes: [],
    unsettled: 0,
    needsRefetch: false,
  };
  const change = { apply };
  if (query.state.fetchStatus !== "idle") {
    // Its answer is from before the write, and would hide the change.
    void query.cancel({ revert: true });
    ledger.needsRefetch = true;
  }
  catchUp(query, ledger);
  ledger.changes.push(change);
  ledger.unsettled++;
  if (!ledgers.has(query)) holdAnswers(query, ledger);
  ledgers.set(query, ledger);
  show(query, ledger, guess);

  return async (hasSucceeded) => {
    if (ledgers.get(query) !== ledger) return;
    catchUp(query, ledger);
    if (!hasSucceeded && !ledger.changes.includes(change)) {
      // What replaced the guess may have been made from it.
      ledger.needsRefetch = true;
    } else if (!hasSucceeded) {
      ledger.changes = ledger.changes.filter((each) => each !== change);
      let data = ledger.changes.length ? ledger.base : (ledger.fetched ?? ledger.base);
      // A change may have leaned on the one that is gone. If it throws, it is left out.
      for (const each of ledger.changes) void notify(() => (data = each.apply(data) ?? data));
      show(query, ledger, data);
    }
    if (--ledger.unsettled) return;
    dropGuesses(query);
    // An answer that is still on its way may be from before the write.
    if (ledger.needsRefetch || query.state.fetchStatus !== "idle")
      await invalidateEntries(client, [query]);
  };
}

/** Puts off the refetch of an entry until its writes have settled. False if it has none. */
export function deferRefetch(query: Query): boolean {
  const ledger = ledgers.get(query);
  if (ledger) ledger.needsRefetch = true;
  return !!ledger;
}
