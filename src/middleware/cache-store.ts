import type { Recording } from "./recording.ts";

/** Where a reply came from: the URL, and the paths that a caller may know it by. */
export interface Address {
  url: string;
  paths: string[];
}

export interface Entry extends Address {
  recording: Recording;
  storedAt: number;
}

/** About what the objects around an entry weigh, so that empty replies are bounded too. */
const ENTRY_OVERHEAD = 512;

/** Entries by key. Past its size, it drops the one that was used longest ago. */
export class CacheStore {
  readonly #entries = new Map<string, { entry: Entry; bytes: number }>();
  readonly #maxBytes: number;
  #bytes = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  get(key: string): Entry | undefined {
    const held = this.#entries.get(key);
    // A Map keeps its keys in the order that they were set.
    if (held && this.#entries.delete(key)) this.#entries.set(key, held);
    return held?.entry;
  }

  set(key: string, entry: Entry): void {
    const { bytes: bodyBytes, head } = entry.recording;
    const bytes = bodyBytes + key.length + [...head.headers].join().length + ENTRY_OVERHEAD;
    this.delete(key);
    if (bytes > this.#maxBytes) return;
    this.#entries.set(key, { entry, bytes });
    this.#bytes += bytes;
    for (const oldest of this.#entries.keys()) {
      if (this.#bytes <= this.#maxBytes) break;
      this.delete(oldest);
    }
  }

  delete(key: string): void {
    this.#bytes -= this.#entries.get(key)?.bytes ?? 0;
    this.#entries.delete(key);
  }

  deleteWhere(matches: (address: Address) => boolean): void {
    for (const [key, { entry }] of this.#entries) if (matches(entry)) this.delete(key);
  }
}
