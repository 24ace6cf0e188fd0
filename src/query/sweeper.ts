import type { Query, QueryClient } from "@tanstack/query-core";
import type { Owner } from "./keys.ts";

const LONGEST_PAUSE_MS = 1000;

/**
 * Collects unused entries on a server, as the cache is used. TanStack's way is a timer an entry,
 * which would keep the process alive, and each rendered request's data with it.
 */
export class Sweeper {
  readonly #uses = new WeakMap<Query, { at: number; gcTime: number }>();
  readonly #owner: Owner;
  readonly #gcTime: number;
  #pause: number;
  #sweptAt = 0;

  constructor(owner: Owner, gcTime: number = 300_000) {
    this.#owner = owner;
    this.#gcTime = gcTime;
    this.#pause = Math.min(LONGEST_PAUSE_MS, gcTime);
  }

  /** Notes that an entry was used. As in TanStack, the longest `gcTime` that it was given holds. */
  touch(query: Query, gcTime: number = this.#gcTime): void {
    this.#pause = Math.min(this.#pause, gcTime);
    this.#uses.set(query, {
      at: Date.now(),
      gcTime: Math.max(gcTime, this.#uses.get(query)?.gcTime ?? 0),
    });
  }

  sweep(client: QueryClient): void {
    const now = Date.now();
    if (now - this.#sweptAt < this.#pause) return;
    this.#sweptAt = now;
    const cache = client.getQueryCache();
    for (const query of cache.findAll({ queryKey: this.#owner })) {
      const use = this.#uses.get(query);
      if (!use || query.getObserversCount() || query.state.fetchStatus !== "idle")
        this.touch(query, use?.gcTime);
      else if (now - use.at >= use.gcTime) cache.remove(query);
    }
  }
}
