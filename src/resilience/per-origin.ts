import type { OutgoingRequest } from "../client/send/middleware.ts";
import { originOf } from "../pipeline/serialize/origin.ts";

const KEPT_ORIGINS = 1000;

/** The origin that a request goes to. A relative URL outside a page has the empty one. */
export const originOfRequest = (url: string): string =>
  originOf(`${url}`, undefined) ?? originOf(`${url}`, globalThis.location?.href) ?? "";

/** Names the limit that a request counts towards. With no name, that is its origin. */
type KeyOption = (request: OutgoingRequest) => string | null | undefined;

/** Checks a piece's `key` option, and gives the function that finds a request's key. */
export function keyFinder(
  piece: string,
  key: KeyOption | undefined,
): (request: OutgoingRequest) => string {
  if (key != null && typeof key !== "function") {
    throw new TypeError(`${piece}'s key must be a function`);
  }
  return (request) => {
    const found = key?.(request) ?? originOfRequest(request.url);
    if (typeof found === "string") return found;
    throw new TypeError(`${piece}'s key must return a string, but it gave type ${typeof found}`);
  };
}

/**
 * A state for each origin, or other key. Past a thousand origins, the states that are not in use are dropped, so
 * memory grows with the work in hand and not with the origins that were ever called.
 */
export class PerOrigin<State> {
  readonly #states = new Map<string, State>();
  readonly #create: (origin: string) => State;
  readonly #isInUse: (state: State) => boolean;
  #sweepAt = KEPT_ORIGINS;

  constructor(create: (origin: string) => State, isInUse: (state: State) => boolean) {
    this.#create = create;
    this.#isInUse = isInUse;
  }

  /** The state of the URL's origin. Put it in use before the next `await`, or ask again. */
  of(url: string): State {
    return this.at(originOfRequest(url));
  }

  /** The same, for an origin or a key of the user's. */
  at(key: string): State {
    const known = this.#states.get(key);
    if (known !== undefined) return known;
    if (this.#states.size >= this.#sweepAt) this.#sweep();
    const state = this.#create(key);
    this.#states.set(key, state);
    return state;
  }

  #sweep(): void {
    for (const [origin, state] of this.#states) {
      if (!this.#isInUse(state)) this.#states.delete(origin);
    }
    // Doubling keeps the cost for each new origin constant, however many are in use.
    this.#sweepAt = Math.max(KEPT_ORIGINS, 2 * this.#states.size);
  }
}
