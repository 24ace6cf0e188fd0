import type { AllOptions } from "../../client/options.ts";
import type { Middleware, OutgoingRequest, Send } from "../../client/send/middleware.ts";
import { Flights, type Passenger } from "../flights.ts";
import {
  addressOf,
  EVERYTHING,
  isHit,
  targetOf,
  targetsOfWrite,
  type Address,
  type Target,
} from "./address.ts";
import { MemoryStorage } from "./memory-storage.ts";
import { patienceOf } from "./patience.ts";
import { SharedStorage } from "./shared-storage.ts";
import type { Slot, Storage } from "./storage.ts";
import { asKeyv, type CacheStore } from "./store-shapes.ts";

/** The options that both caches have. */
export interface StorageOptions {
  /** The most bytes to keep in memory, or under one key of a `store`. Default: 10 MiB. */
  maxBytes?: number | undefined;
  /** A Keyv or an unstorage, to share entries with other processes. Default: memory. */
  store?: CacheStore | undefined;
  /** How long the `store` may be silent before calls go on without it, in milliseconds. Default: 250. */
  storeTimeout?: number | undefined;
  /** Hears of a `store` that failed, was too slow or held a broken entry. The call goes on. */
  onStoreError?: ((error: unknown) => unknown) | undefined;
}

/** The middleware, and the means to empty it. With a `store`, `Done` is a promise that never rejects. */
export interface CacheMiddleware<Done = void> extends Middleware {
  /** Drops a URL or a path and all below it, or the URLs that a RegExp matches. */
  invalidate(target: string | URL | RegExp): Done;
  /** Drops everything. */
  clear(): Done;
}

/** A request, with the call's options that it carries. */
export type CacheRequest = OutgoingRequest & Omit<AllOptions, keyof OutgoingRequest>;

/** A request's place in the cache. */
export interface Place<Meta> extends Slot<Meta> {
  /** Joins the flight with this key, or starts one that an invalidation of the URL spoils. */
  join(passenger: Pick<Passenger<Address>, "key" | "fly" | "flyAlone">): Promise<Response>;
}

const SAFE_METHOD = /^(GET|HEAD|OPTIONS|TRACE|QUERY|PROPFIND|REPORT|SEARCH)$/;

/** Whether a call has opted out, or reads its body in a way that a recording would spoil. */
export function skipsCache(request: CacheRequest & { idleTimeout?: unknown }): boolean {
  const { cacheTtl, cache: mode, as, idleTimeout } = request;
  // A caller who takes the response itself may be reading a body without end, or timing its chunks.
  const readsItself = as === "response" || typeof as === "function" || !!idleTimeout;
  return cacheTtl === false || mode === "no-store" || readsItself;
}

/** The storage, joining and invalidation of a cache. What to keep and serve is the cache's own. */
export class CacheCore<Meta> {
  readonly maxBytes: number;
  readonly #storage: Storage<Meta>;
  readonly #flights = new Flights<Address>();
  readonly #kind: string;

  /** `kind` keeps apart the entries of caches that share a store and differ in their rules. */
  constructor(kind: string, options: StorageOptions) {
    const { maxBytes = 10 * 2 ** 20, store, storeTimeout: timeout = 250, onStoreError } = options;
    if (!(timeout > 0)) throw new RangeError("a cache needs a storeTimeout of more than 0");
    if (!(maxBytes >= 0)) throw new RangeError("a cache needs a maxBytes of 0 or more");
    this.maxBytes = maxBytes;
    this.#kind = kind;
    this.#storage =
      store === undefined
        ? new MemoryStorage(maxBytes)
        : new SharedStorage(asKeyv(store), { maxBytes, timeout, onError: onStoreError });
  }

  /**
   * Reads the variants under `key`, which must hold the URL and whatever tells users apart. A store
   * sees only a hash of the key, and entries that are encrypted with it.
   */
  async open(request: CacheRequest, key: string): Promise<Place<Meta>> {
    const label = addressOf(request);
    const patience = patienceOf(request);
    const slot = await this.#storage.open(`${this.#kind} ${key}`, label, patience());
    const { signal } = request;
    return {
      ...slot,
      save: (entries) => slot.save(entries, patience()),
      // A flight would not hear of an abort that came while the store was being read.
      join: (passenger) =>
        signal.aborted
          ? passenger.flyAlone()
          : this.#flights.take({
              ...passenger,
              key: slot.generation + passenger.key,
              signal,
              label,
            }),
    };
  }

  /** The middleware that hands each GET to `read`, and drops what any write makes out of date. */
  middleware(
    read: (request: CacheRequest, next: Send) => Promise<Response>,
  ): CacheMiddleware<void | Promise<void>> {
    const middleware: Middleware = (next) => (request) => {
      if (request.signal.aborted) return next(request);
      if (request.method === "GET") return read(request, next);
      return SAFE_METHOD.test(request.method) ? next(request) : this.#write(request, next);
    };
    return Object.assign(middleware, {
      clear: () => this.#drop([EVERYTHING]),
      invalidate: (target: string | URL | RegExp) => this.#drop([targetOf(target)]),
    });
  }

  async #write(request: CacheRequest, next: Send): Promise<Response> {
    const patience = patienceOf(request);
    let response: Response | undefined;
    try {
      return (response = await next(request));
    } finally {
      // A write that failed may still have been carried out.
      await this.#drop(targetsOfWrite(request.url, response), patience());
    }
  }

  #drop(targets: readonly Target[], patience = Infinity): void | Promise<void> {
    this.#flights.spoil((address) => targets.some((target) => isHit(target, address)));
    return this.#storage.drop(targets, patience);
  }
}
