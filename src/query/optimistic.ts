import type { Query, QueryClient } from "@tanstack/query-core";
import { notify } from "../pipeline/notify.ts";
import { invalidateEntries } from "./entries.ts";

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
  needsRefetch: boolean;
}

const ledgers = new WeakMap<Query, Ledger>();

/** Data from the server or `setData` replaces all that was guessed before it. */
function catchUp({ state }: Query, ledger: Ledger): void {
  if (ledger.shown?.dataUpdateCount === state.dataUpdateCount && ledger.shown.data === state.data)
    return;
  Object.assign(ledger, {
    base: state.data,
    updatedAt: state.dataUpdatedAt,
    changes: [],
    shown: state,
  });
}

function show(query: Query, ledger: Ledger, data: unknown): void {
  // Setting data clears the mark.
  ledger.needsRefetch ||= query.state.isInvalidated;
  query.setData(data, { manual: true, updatedAt: ledger.updatedAt });
  ledger.shown = query.state;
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
  ledgers.set(query, ledger);
  show(query, ledger, guess);

  return async (hasSucceeded) => {
    catchUp(query, ledger);
    if (!hasSucceeded && !ledger.changes.includes(change)) {
      // What replaced the guess may have been made from it.
      ledger.needsRefetch = true;
    } else if (!hasSucceeded) {
      ledger.changes = ledger.changes.filter((each) => each !== change);
      let data = ledger.base;
      // A change may have leaned on the one that is gone. If it throws, it is left out.
      for (const each of ledger.changes) void notify(() => (data = each.apply(data) ?? data));
      show(query, ledger, data);
    }
    if (--ledger.unsettled) return;
    ledgers.delete(query);
    if (ledger.needsRefetch) await invalidateEntries(client, [query]);
  };
}

/** Puts off the refetch of an entry until its writes have settled. False if it has none. */
export function deferRefetch(query: Query): boolean {
  const ledger = ledgers.get(query);
  if (ledger) ledger.needsRefetch = true;
  return !!ledger;
}
