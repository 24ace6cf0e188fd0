import { originOf } from "../pipeline/serialize/origin.ts";

const KEPT_ORIGINS = 1000;

/** The origin that a request goes to. A relative URL outside a page has the empty one. */
export const originOfRequest = (url: string): string =>
  originOf(`${url}`, undefined) ?? originOf(`${url}`, globalThis.location?.href) ?? "";

/**
 * A state for each origin. Past a thousand origins, the states that are not in use are dropped, so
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
    const origin = originOfRequest(url);
    const known = this.#states.get(origin);
    if (known !== undefined) return known;
    if (this.#states.size >= this.#sweepAt) this.#sweep();
    const state = this.#create(origin);
    this.#states.set(origin, state);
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
