import type { AllOptions } from "../../client/options.ts";
import {
  ON_SEND,
  type Middleware,
  type OutgoingRequest,
  type Send,
  type WatchedRequest,
} from "../../client/send/middleware.ts";
import { Flights, type Flight, type Landing } from "../flights.ts";
import { addressOf, EVERYTHING, targetOf, targetsOfWrite, type Target } from "./address.ts";
import { hasPersonalAfter } from "./credentials.ts";
import { isServerTrouble, Load } from "./load.ts";
import { MemoryStorage } from "./memory-storage.ts";
import { patienceOf } from "./patience.ts";
import { SharedStorage } from "./shared-storage.ts";
import type { Entry, Slot, Storage } from "./storage.ts";
import { asKeyv, type CacheStore } from "./store-shapes.ts";

/** The options that both caches have. */
export interface StorageOptions {
  /** The most bytes to keep in memory, or under one key of a `store`. Default: 10 MiB. */
  maxBytes?: number | undefined;
  /**
   * A Keyv or an unstorage, to share entries with other processes. Default: memory.
   *
   * It needs `crypto.subtle`, which React Native and pages served over plain HTTP lack. Identical
   * GETs share a request only within one process. An invalidation writes a marker that lasts 25
   * hours. Each read fetches about twenty markers, in one command if the store has `getMany` or
   * `getItems`. More than 10,000 missed invalidations are sent as one `clear()`.
   */
  store?: CacheStore | undefined;
  /**
   * How long the `store` may be silent before calls go on without it, in milliseconds. Default: 250.
   *
   * Time that this process is busy, or that the store spends on earlier commands, does not count. A
   * call waits a quarter of its remaining time at most. After a timeout no call waits, and the
   * store is tried in the background, once a second at most.
   */
  storeTimeout?: number | undefined;
  /**
   * Hears of a `store` that failed, was too slow or held a broken entry. The call goes on.
   *
   * The cache also listens for Keyv's `error` event, which would otherwise end the process.
   */
  onStoreError?: ((error: unknown) => unknown) | undefined;
}

/** The middleware, and the means to empty it. With a `store`, `Done` is a promise that never rejects. */
export interface CacheMiddleware<Done = void> extends Middleware {
  /**
   * Drops a URL or a path and all below it, or the URLs that a RegExp matches.
   *
   * Percent-encoding and a leading slash do not matter. A path with a query drops that path
   * wherever it has those fields. A `store` cannot be searched, so there a RegExp drops everything,
   * and a query is ignored.
   */
  invalidate(target: string | URL | RegExp): Done;
  /** Drops everything. */
  clear(): Done;
}

/** A request, with the call's options that it carries. */
export type CacheRequest = OutgoingRequest & Omit<AllOptions, keyof OutgoingRequest>;

/** How to ask the server for one caller. */
interface Errand<Meta> {
  /** Requests with the same key are joined. */
  readonly key: string;
  /** Whether a stored variant answers this request. */
  selects(entry: Entry<Meta>): boolean;
  /** Sends the request for everyone. */
  fly(flight: Flight, load: Load<Meta>): Promise<Landing>;
  /** Sends it for this caller alone. */
  flyAlone(): Promise<Response>;
}

/** A request's place in the cache. */
export interface Place<Meta> {
  readonly entries: readonly Entry<Meta>[];
  /** Joins the flight with this key, or starts one that an invalidation of the URL spoils. */
  join(errand: Errand<Meta>): Promise<Response>;
}

/** How many keys are remembered as having replies that cannot be shared. */
const MOST_UNSHARED = 1000;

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
  readonly #flights = new Flights<Load<Meta>>();
  /** The keys whose last reply went to one caller alone. To wait for the next would be in vain. */
  readonly #unshared = new Set<string>();
  #middleware: Middleware | undefined;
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
    if (hasPersonalAfter(this.#middleware!, request.middleware)) {
      return { entries: [], join: (errand) => errand.flyAlone() };
    }
    const address = addressOf(request);
    const patience = patienceOf(request);
    const opened = await this.#storage.open(`${this.#kind} ${key}`, address, patience());
    const slot: Slot<Meta> = { ...opened, save: (entries) => opened.save(entries, patience()) };
    const { signal } = request;
    const join = ({ selects, fly, flyAlone, ...errand }: Errand<Meta>): Promise<Response> => {
      // A flight would not hear of an abort that came while the store was being read.
      if (signal.aborted) return flyAlone();
      const load = new Load({ key, address, slot }, selects, () => this.#flights.underWay());
      return this.#flights.take({
        key: slot.generation + errand.key,
        skipsQueue: this.#unshared.has(key),
        signal,
        label: load,
        fly: async (flight) => this.#learnFrom(await fly(flight, load), key),
        flyAlone,
      });
    };
    return { entries: slot.entries, join };
  }

  #learnFrom(landing: Landing, key: string): Landing {
    if (isServerTrouble(landing.own.status)) return landing;
    this.#unshared.delete(key);
    if (!landing.shared) this.#unshared.add(key);
    const [oldest] = this.#unshared;
    if (this.#unshared.size > MOST_UNSHARED) this.#unshared.delete(oldest!);
    return landing;
  }

  /** The middleware that hands each GET to `read`, and drops what any write makes out of date. */
  middleware(
    read: (request: CacheRequest, next: Send) => Promise<Response>,
  ): CacheMiddleware<void | Promise<void>> {
    const readForOuterCache = async (request: WatchedRequest, next: Send): Promise<Response> => {
      let hasPassedOn = false;
      const response = await read(request, (outgoing) => {
        hasPassedOn = true;
        return next(outgoing);
      });
      // To a cache further out, a reply from this one stands for a request that was sent.
      if (!hasPassedOn) request[ON_SEND]?.(request);
      return response;
    };
    const middleware: Middleware = (next) => (request) => {
      if (request.signal.aborted) return next(request);
      if (request.method === "GET")
        return (ON_SEND in request ? readForOuterCache : read)(request, next);
      return SAFE_METHOD.test(request.method) ? next(request) : this.#write(request, next);
    };
    this.#middleware = middleware;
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
    this.#flights.spoil((load) => load.hearOf(targets));
    return this.#storage.drop(targets, patience);
  }
}
