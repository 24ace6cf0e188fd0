import type { PlainStore } from "./store-shapes.ts";
import { Silence } from "./watched-store.ts";

/** How long keys are read singly, after a store could read them only so, as a Redis cluster does. */
const SINGLY_FOR = 60_000;

/** Gives what stands in for a key that cannot be read, or throws. */
type Mend = (key: string, error: unknown) => unknown;

/** Reads many keys in as few commands as the store allows. */
export class StoreReader {
  readonly #store: PlainStore;
  #singlyUntil = 0;
  #reads = 0;

  constructor(store: PlainStore) {
    this.#store = store;
  }

  /** Whether just one read is under way. */
  get isAlone(): boolean {
    return this.#reads === 1;
  }

  async read(keys: string[], mend: Mend): Promise<unknown[]> {
    if (!keys.length) return [];
    this.#reads++;
    try {
      return await this.#together(keys);
    } catch (error) {
      if (error instanceof Silence) throw error;
      return await this.#inTurn(keys, mend);
    } finally {
      this.#reads--;
    }
  }

  async #together(keys: string[]): Promise<unknown[]> {
    const { get, getMany } = this.#store;
    if (!getMany || performance.now() < this.#singlyUntil) {
      return Promise.all(keys.map((key) => get(key)));
    }
    const values = await getMany(keys);
    if (Array.isArray(values) && values.length === keys.length) return values;
    throw new Error("the cache's store did not give a value for each key");
  }

  /** Finds the key that is to blame, since one value that does not parse fails a whole read. */
  async #inTurn(keys: string[], mend: Mend): Promise<unknown[]> {
    const values: unknown[] = [];
    let isAnyToBlame = false;
    // From the last, so that a store that is down fails on a mark before an entry is called broken.
    for (let index = keys.length - 1; index >= 0; index--) {
      const key = keys[index]!;
      try {
        values[index] = await this.#store.get(key);
      } catch (error) {
        if (error instanceof Silence) throw error;
        isAnyToBlame = true;
        values[index] = await mend(key, error);
      }
    }
    if (!isAnyToBlame) this.#singlyUntil = performance.now() + SINGLY_FOR;
    return values;
  }
}
