import type { Address, Target } from "./address.ts";
import { MarkWriter } from "./mark-writer.ts";
import { markOf, markOfResource, marksAbove, marksAlwaysAbove } from "./marks.ts";
import { keysOfMarks, newMark, seal, storeKeyOf, unseal, type Contents } from "./sealed-format.ts";
import {
  fitting,
  isAlive,
  redirectTargets,
  type Entry,
  type Slot,
  type Storage,
} from "./storage.ts";
import { StoreReader } from "./store-reader.ts";
import type { PlainStore } from "./store-shapes.ts";
import { Silence, watched } from "./watched-store.ts";

const HOUR = 3_600_000;
const LONGEST_LIFE = 24 * HOUR;
/** A mark must outlive every entry that it drops, even where two machines' clocks differ. */
const MARK_LIFE = LONGEST_LIFE + HOUR;
/** How long a store that did not answer is left alone, before it is tried again. */
const REST = 1000;
/** The longest delay that `setTimeout` takes. */
const LONGEST_TIMER = 2 ** 31 - 1;

type Marks = Contents<unknown>["marks"];

interface Settings {
  readonly maxBytes: number;
  readonly timeout: number;
  readonly onError: ((error: unknown) => unknown) | undefined;
}

function marksOf(keys: readonly string[], values: readonly unknown[]): Marks {
  // With no prototype, V8 makes a dictionary at once, and no hidden class for each new key.
  const marks: Record<string, string | null> = Object.create(null);
  for (const [index, key] of keys.entries()) marks[key] = values[index]?.toString() ?? null;
  return marks;
}

/** Entries in a store that other processes use too, and that may fail at any moment. */
export class SharedStorage<Meta> implements Storage<Meta> {
  readonly #store: PlainStore;
  readonly #reader: StoreReader;
  readonly #marks: MarkWriter;
  readonly #settings: Settings;
  /** Set while the store is silent. No call waits for it then. */
  #nextProbeAt: number | undefined;

  constructor(store: PlainStore, settings: Settings) {
    if (!globalThis.crypto?.subtle) {
      throw new TypeError("a cache's store needs crypto.subtle, which this runtime lacks");
    }
    this.#store = watched(store, settings.timeout, () => {
      this.#nextProbeAt = performance.now() + REST;
    });
    this.#reader = new StoreReader(this.#store);
    this.#marks = new MarkWriter(async (name) => this.#newMarkAt(await storeKeyOf("mark", name)));
    this.#settings = settings;
  }

  async open(key: string, address: Address, patience: number): Promise<Slot<Meta>> {
    const slot = this.#isSilent()
      ? undefined
      : await this.#attempt(this.#read(key, address, patience), patience);
    // Without the marks, an entry could not tell later whether it has been invalidated.
    return slot ?? { entries: [], generation: "", save: async () => {} };
  }

  async drop(targets: readonly Target[], patience: number): Promise<void> {
    const written = Promise.all(targets.map((target) => this.#marks.write(markOf(target))));
    const isSilent = this.#isSilent();
    if (!isSilent) this.#marks.retry().catch((error: unknown) => this.#report(error));
    if (isSilent && patience < Infinity) written.catch((error: unknown) => this.#report(error));
    else await this.#attempt(written, patience);
  }

  /** Also starts to find out, with nobody waiting, whether a silent store is back. */
  #isSilent(): boolean {
    if (this.#nextProbeAt === undefined) return false;
    if (performance.now() >= this.#nextProbeAt) void this.#probe();
    return true;
  }

  async #probe(): Promise<void> {
    this.#nextProbeAt = performance.now() + REST;
    try {
      const key = await storeKeyOf("mark", "probe");
      await Promise.all([this.#store.get(key), this.#store.set(key, newMark(), REST)]);
      await this.#marks.retry();
    } catch (error) {
      this.#report(error);
      // A store that fails at once keeps nobody waiting.
      if (error instanceof Silence) return;
    }
    this.#nextProbeAt = undefined;
  }

  async #read(key: string, address: Address, patience: number): Promise<Slot<Meta>> {
    await this.#marks.catchUp();
    const openedAt = Date.now();
    const storeKey = await storeKeyOf("entry", key);
    const markKeys = await keysOfMarks(marksAbove(address));
    const [value, ...values] = await this.#reader.read([storeKey, ...markKeys], (at, cause) =>
      at === storeKey ? this.#reportBroken(cause) : this.#mendMark(at, cause),
    );
    const marks = marksOf(markKeys, values);
    const contents = await this.#validContents(value, key, marks);

    const save = async (given: readonly Entry<Meta>[]): Promise<void> => {
      const entries = fitting(given, this.#settings.maxBytes).map((entry) => ({
        ...entry,
        expiresAt: Math.min(entry.expiresAt, openedAt + LONGEST_LIFE),
      }));
      const life = Math.ceil(Math.max(...entries.map(({ expiresAt }) => expiresAt)) - Date.now());
      if (life <= 0) {
        if (contents) await this.#store.delete(storeKey);
        return;
      }
      const ofRedirects = await this.#marksAt(
        await keysOfMarks(redirectTargets(entries).map(markOfResource)),
      );
      const all = { ...ofRedirects, ...contents?.marks, ...marks };
      // An absent mark is listed only so that readers check it, and each hit parses the list.
      for (const markKey of await keysOfMarks(marksAlwaysAbove(address))) {
        if (all[markKey] === null) delete all[markKey];
      }
      await this.#store.set(storeKey, await seal({ marks: all, entries }, key), life);
    };
    return {
      entries: contents?.entries.filter(isAlive) ?? [],
      generation: Object.values(marks).join(""),
      save: async (entries, left = patience) => {
        if (!this.#isSilent()) await this.#attempt(save(entries), left);
      },
    };
  }

  /** What a value holds, unless it is broken or has been invalidated. */
  async #validContents(
    value: unknown,
    key: string,
    marks: Marks,
  ): Promise<Contents<Meta> | undefined> {
    if (value === undefined || value === null) return undefined;
    const contents = await unseal<Meta>(value, key).catch((cause: unknown) =>
      this.#reportBroken(cause),
    );
    if (!contents) return undefined;
    // Whoever saved it may have known the URL by other names, such as another route.
    const others = Object.keys(contents.marks).filter((markKey) => !(markKey in marks));
    const isUnchanged = (now: Marks): boolean =>
      Object.keys(now).every((markKey) => now[markKey] === (contents.marks[markKey] ?? null));
    const isValid =
      isUnchanged(marks) && (!others.length || isUnchanged(await this.#marksAt(others)));
    return isValid ? contents : undefined;
  }

  async #marksAt(keys: string[]): Promise<Marks> {
    return marksOf(keys, await this.#reader.read(keys, (at, cause) => this.#mendMark(at, cause)));
  }

  async #newMarkAt(key: string): Promise<string> {
    const mark = newMark();
    await this.#store.set(key, mark, MARK_LIFE);
    return mark;
  }

  /** A mark that was cut may have dropped anything below it, as a new one does. */
  #mendMark(key: string, cause: unknown): Promise<string> {
    // Keyv's errors do not name their key, so with other reads about it could be a sound mark.
    if (!(cause instanceof SyntaxError) || !this.#reader.isAlone) throw cause;
    this.#reportBroken(cause);
    return this.#newMarkAt(key);
  }

  /** Gives `undefined` for work that fails or outlasts the call's patience. The work goes on. */
  async #attempt<T>(work: Promise<T>, patience: number): Promise<T | undefined> {
    const wait = Math.max(0, Math.min(Math.floor(patience), LONGEST_TIMER));
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_resolve, reject) => {
      const giveUp = (): void =>
        reject(new Error(`the cache's store did not answer within ${wait} ms`));
      timer = setTimeout(giveUp, wait);
    });
    try {
      return await Promise.race([work, late]);
    } catch (error) {
      return this.#report(error);
    } finally {
      clearTimeout(timer);
    }
  }

  #reportBroken(cause: unknown): undefined {
    return this.#report(new Error("the cache's store holds a broken entry", { cause }));
  }

  #report(error: unknown): undefined {
    // A listener that throws must not fail the call either.
    (async () => this.#settings.onError?.(error))().catch(() => {});
    return undefined;
  }
}
