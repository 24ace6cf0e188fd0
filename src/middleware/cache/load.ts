import type { Flight } from "../flights.ts";
import type { Recording } from "../recording.ts";
import { isHit, resourceOf, type Address, type Target } from "./address.ts";
import type { Entry, Slot } from "./storage.ts";

/** A `Vary` on a header that is new in each request must not grow a list without end. */
const MOST_VARIANTS = 16;

/** Whether a status speaks of the server's state, and so says nothing against a stored reply. */
export const isServerTrouble = (status: number): boolean =>
  status >= 500 || status === 408 || status === 429;

/** A request that may fill a slot, and what has happened to the cache since it set out. */
export class Load<Meta> {
  readonly #key: string;
  readonly #address: Address;
  readonly #slot: Slot<Meta>;
  readonly #selects: (entry: Entry<Meta>) => boolean;
  readonly #underWay: () => [Load<Meta>, Flight][];
  readonly #dropped: Target[] = [];
  /** What the slot holds, with all that other loads have saved in it. */
  #entries: readonly Entry<Meta>[];

  /** `underWay` gives the cache's loads, oldest first. */
  constructor(
    place: { key: string; address: Address; slot: Slot<Meta> },
    selects: (entry: Entry<Meta>) => boolean,
    underWay: () => [Load<Meta>, Flight][],
  ) {
    this.#key = place.slot.generation + place.key;
    this.#address = place.address;
    this.#slot = place.slot;
    this.#entries = place.slot.entries;
    this.#selects = selects;
    this.#underWay = underWay;
  }

  /** Notes an invalidation, and tells whether it covers the URL that was asked for. */
  hearOf(targets: readonly Target[]): boolean {
    this.#dropped.push(...targets);
    return targets.some((target) => isHit(target, this.#address));
  }

  /** Whether a redirect led to a URL that was written to on the way. */
  wasOvertaken({ head }: Recording): boolean {
    if (!head.redirected) return false;
    const resource = resourceOf(head.url);
    return this.#dropped.some((target) => "resource" in target && target.resource === resource);
  }

  /** Puts `entry`, or nothing, in the place of the variants that the request selects. */
  async replace(flight: Flight, entry?: Entry<Meta>): Promise<void> {
    if (flight.isSpoilt) return;
    const others = this.#entries.filter((other) => !this.#selects(other));
    const isChange = !!entry || others.length < this.#entries.length;
    const entries = entry ? [entry, ...others].slice(0, MOST_VARIANTS) : others;
    let isOlder = true;
    for (const [load, itsFlight] of this.#underWay()) {
      if (load === this) isOlder = false;
      if (load.#key !== this.#key) continue;
      if (isChange) load.#entries = entries;
      if (isOlder && (!entry || load.#selects(entry))) itsFlight.isSpoilt = true;
    }
    if (!isChange) return;
    const heard = this.#dropped.length;
    await this.#slot.save(entries);
    // A store may take two saves in either order, and this one may have undone a later one.
    const isBehind = this.#entries !== entries && this.#dropped.length === heard;
    if (isBehind) await this.#slot.save(this.#entries);
  }
}
