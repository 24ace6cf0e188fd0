import { SharedWork } from "../../http/shared-work.ts";
import { MARK_OF_EVERYTHING } from "./marks.ts";

const RETRY_AFTER = 1000;
/** Past this, the invalidations that a store has failed to take become one, of everything. */
const MOST_OWED = 10_000;

/** Writes this process's invalidations, and keeps those that fail until the store has them. */
export class MarkWriter {
  readonly #send: (name: string) => Promise<unknown>;
  readonly #underWay = new Map<SharedWork<unknown>, string>();
  readonly #owed = new Set<string>();
  #failure: unknown;
  #retryAt = 0;

  constructor(send: (name: string) => Promise<unknown>) {
    this.#send = send;
  }

  async write(name: string): Promise<void> {
    const work = new SharedWork(this.#send(name));
    this.#underWay.set(work, name);
    try {
      await work.outcome;
    } catch (error) {
      this.#owe(name, error);
      throw error;
    } finally {
      this.#underWay.delete(work);
    }
  }

  /** Writes again what has failed, if it is time to. */
  async retry(): Promise<void> {
    if (!this.#owed.size || performance.now() < this.#retryAt) return;
    const names = [...this.#owed];
    this.#owed.clear();
    await Promise.all(names.map((name) => this.write(name)));
  }

  /** Rejects unless the store has every invalidation so far. Nothing may be read before that. */
  async catchUp(): Promise<void> {
    if (!this.#underWay.size && !this.#owed.size) return;
    const joined = [...this.#underWay].map(async ([work, name]) => {
      if (await work.join()) return;
      this.#underWay.delete(work);
      await this.write(name);
    });
    await Promise.all([...joined, this.retry()]);
    if (this.#owed.size) throw this.#failure;
  }

  #owe(name: string, failure: unknown): void {
    if (!this.#owed.size) this.#retryAt = performance.now() + RETRY_AFTER;
    this.#failure = failure;
    if (this.#owed.has(MARK_OF_EVERYTHING)) return;
    if (this.#owed.add(name).size <= MOST_OWED) return;
    this.#owed.clear();
    this.#owed.add(MARK_OF_EVERYTHING);
  }
}
