import type { Awaitable } from "../result/awaitable.ts";
import { Disposal } from "./disposal.ts";
import type { AllOptions } from "./options.ts";

/** One `createClient` or `extend`: options, or a function that is read at each call. */
export type Layer = AllOptions | (() => Awaitable<AllOptions>) | undefined;

/** All that a client is: its defaults, outermost first, and what `dispose()` aborts. */
export interface ClientState {
  readonly layers: readonly Layer[];
  readonly disposals: readonly Disposal[];
}

export const NO_CLIENT: ClientState = { layers: [], disposals: [] };

// Registered, so that a client from the CommonJS build serves an entry from the ES build.
const STATE_KEY = /* @__PURE__ */ Symbol.for("surefetch.scope");

/** The state behind a client, for the entries that send through it. */
export function stateOf(client: object | undefined): ClientState {
  if (client === undefined) return NO_CLIENT;
  const state = (client as Record<symbol, ClientState | undefined>)[STATE_KEY];
  if (!state) throw new TypeError("client must come from createClient or createApi");
  return state;
}

/** Makes a client of any kind: what `bind` gives for the new state, plus `extend` and `dispose`. */
export function openClient(
  parent: ClientState,
  layer: Layer,
  bind: (state: ClientState) => object,
): object {
  const disposal = new Disposal();
  const state = { layers: [...parent.layers, layer], disposals: [...parent.disposals, disposal] };
  return {
    ...bind(state),
    extend: (options: Layer) => openClient(state, options, bind),
    dispose: () => disposal.dispose(),
    [STATE_KEY]: state,
  };
}
