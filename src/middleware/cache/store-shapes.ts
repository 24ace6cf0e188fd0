import type { Awaitable } from "../../result/awaitable.ts";

/** The part of Keyv that a cache uses. `ttl` is in milliseconds. */
export interface KeyvLike {
  get(key: string): Awaitable<unknown>;
  set(key: string, value: string, ttl: number): unknown;
  delete(key: string): unknown;
}

/** The part of unstorage that a cache uses. `ttl` is in seconds. */
export interface UnstorageLike {
  getItem(key: string): Awaitable<unknown>;
  setItem(key: string, value: string, options: { ttl: number }): unknown;
  removeItem(key: string): unknown;
}

/** Storage that many processes can share: a Keyv, an unstorage, or an object of either shape. */
export type CacheStore = KeyvLike | UnstorageLike;

/** Any store in one shape, in which every failure is thrown. */
export interface PlainStore extends KeyvLike {
  /** The values in the order of their keys, if the store can read many at once. */
  readonly getMany: ((keys: string[]) => Promise<unknown>) | undefined;
}

const has = <Shape extends object>(store: object, ...names: (keyof Shape)[]): store is Shape =>
  names.every((name) => typeof Reflect.get(Object(store), name) === "function");

interface Emitter {
  on(event: "error", listener: (error: unknown) => void): unknown;
}

/** The latest error of each store. One listener serves all the caches on it, so none is kept alive. */
const latestFailures = /* @__PURE__ */ new WeakMap<Emitter, { error: unknown } | undefined>();

/**
 * Keyv tells of a failure by an event. With no listener, a lost connection ends the process. With
 * one, a failed read looks like an empty key, which would hide an invalidation.
 */
function heedingErrors(store: Emitter): (operation: () => unknown) => Promise<unknown> {
  if (!latestFailures.has(store)) {
    latestFailures.set(store, undefined);
    store.on("error", (error) => latestFailures.set(store, { error }));
  }
  return async (operation) => {
    const before = latestFailures.get(store);
    const outcome = await operation();
    const failure = latestFailures.get(store);
    if (failure && failure !== before) throw failure.error;
    return outcome;
  };
}

interface ReadsMany {
  getMany(keys: string[]): unknown;
}

interface Keyv5 {
  deserializeData: unknown;
  _getKeyPrefix(key: string): string;
}

/** Corrects how Keyv 5 reads. It is a view, since the app may use the same Keyv. */
const strictViewOf = (keyv: Keyv5): KeyvLike =>
  Object.create(keyv, {
    // Otherwise `get` hides a failed read, with no event at all.
    throwOnErrors: { value: true },
    // `set` adds no namespace to a key that starts with it, as ours do with "surefetch". Left
    // alone, `getMany` would add it, and find nothing.
    _getKeyPrefixArray: { value: (keys: string[]) => keys.map((key) => keyv._getKeyPrefix(key)) },
  });

function fromKeyv(store: KeyvLike): PlainStore {
  const checked = has<Emitter>(store, "on")
    ? heedingErrors(store)
    : async (operation: () => unknown) => operation();
  const isKeyv5 = has<Keyv5>(store, "deserializeData", "_getKeyPrefix");
  const reader: KeyvLike = isKeyv5 ? strictViewOf(store) : store;
  // Keyv 5's `getMany` throws only if the adapter has one.
  const hidesFailures = isKeyv5 && !has<ReadsMany>(Reflect.get(store, "store"), "getMany");
  return {
    get: (key) => checked(() => reader.get(key)),
    getMany:
      !hidesFailures && has<ReadsMany>(reader, "getMany")
        ? (keys) => checked(() => reader.getMany(keys))
        : undefined,
    async set(key, value, ttl) {
      if ((await checked(() => store.set(key, value, ttl))) === false) {
        throw new Error("the cache's store refused a write");
      }
    },
    delete: (key) => checked(() => store.delete(key)),
  };
}

interface ReadsItems {
  getItems(keys: string[]): Promise<{ key: string; value: unknown }[]>;
}

async function itemsOf(store: ReadsItems, keys: string[]): Promise<unknown[]> {
  // They come in the order of their mounts.
  const found = new Map((await store.getItems(keys)).map(({ key, value }) => [key, value]));
  return keys.filter((key) => found.has(key)).map((key) => found.get(key));
}

export function asKeyv(store: CacheStore): PlainStore {
  // First, because unstorage has a `get` and a `set` too, which take other arguments.
  if (has<UnstorageLike>(store, "getItem", "setItem", "removeItem")) {
    const keyv: KeyvLike = {
      get: (key) => store.getItem(key),
      set: (key, value, ttl) => store.setItem(key, value, { ttl: Math.ceil(ttl / 1000) }),
      delete: (key) => store.removeItem(key),
    };
    const getMany = has<ReadsItems>(store, "getItems")
      ? (keys: string[]) => itemsOf(store, keys)
      : undefined;
    return { ...fromKeyv(keyv), getMany };
  }
  if (has<KeyvLike>(store, "get", "set", "delete")) return fromKeyv(store);
  throw new TypeError(
    "a cache's store needs get, set and delete, or getItem, setItem and removeItem",
  );
}
