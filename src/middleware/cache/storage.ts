import type { Recording } from "../recording.ts";
import { resourceOf, type Address, type Target } from "./address.ts";

/** One stored reply. Callers share it, so nothing in it may be changed. */
export interface Entry<Meta> {
  /** A whole body, with neither `failure` nor `rest`. */
  readonly recording: Recording;
  /** When it is of no more use, even to revalidate, by `Date.now()`. It may be `Infinity`. */
  readonly expiresAt: number;
  /** The cache's own notes, which must survive JSON. */
  readonly meta: Meta;
}

/** What one key held when it was opened, and the means to replace that. */
export interface Slot<Meta> {
  /** The variants that have not expired, in the order that they were saved in. */
  readonly entries: readonly Entry<Meta>[];
  /** It changes when another process invalidates the key, so it belongs in a flight's key. */
  readonly generation: string;
  /**
   * Replaces the variants, and an empty list deletes them. The last ones go if they do not all fit.
   * It never rejects. Do not call it for a flight that is spoilt. `patience` is what the call can
   * afford by now, and by default what it could when it opened the slot.
   */
  save(entries: readonly Entry<Meta>[], patience?: number): Promise<void>;
}

/** Where a cache keeps its entries. No method rejects: what cannot be read is a miss. */
export interface Storage<Meta> {
  /** `patience` is the longest that the call can afford to wait, in milliseconds. */
  open(key: string, address: Address, patience: number): Promise<Slot<Meta>>;
  /**
   * It holds for every later `open` in this process, whether or not it is awaited. A `patience` of
   * `Infinity` is for `invalidate` and `clear`, which wait even for a store that has been silent.
   */
  drop(targets: readonly Target[], patience: number): void | Promise<void>;
}

/** About what the objects around an entry weigh, so that empty replies are bounded too. */
const ENTRY_OVERHEAD = 512;

export const weightOf = ({ recording: { body, head } }: Entry<unknown>): number =>
  body.length + [...head.headers].join().length + ENTRY_OVERHEAD;

export const isAlive = ({ expiresAt }: Entry<unknown>): boolean => expiresAt > Date.now();

/** Where redirects led. A write there makes these entries out of date too. */
export const redirectTargets = (entries: readonly Entry<unknown>[]): string[] =>
  entries.flatMap(({ recording: { head } }) => (head.redirected ? [resourceOf(head.url)] : []));

/** The entries that are alive and fit in `room` bytes together, the first ones by preference. */
export function fitting<Meta>(entries: readonly Entry<Meta>[], room: number): Entry<Meta>[] {
  const kept: Entry<Meta>[] = [];
  for (const entry of entries.filter(isAlive)) {
    const weight = weightOf(entry);
    if (weight > room) continue;
    room -= weight;
    kept.push(entry);
  }
  return kept;
}
