import { isPromiseLike, type Awaitable } from "../result/awaitable.ts";
import type { ClientState, Layer } from "./client-state.ts";
import type { AllOptions } from "./options.ts";

/** Sets of options, outermost first. */
export type Layers = readonly (AllOptions | undefined)[];

const isFixed = (layer: Layer): layer is AllOptions | undefined => typeof layer !== "function";

/** The defaults that are known without calling a function. */
export const fixedLayers = ({ layers }: ClientState): Layers => layers.filter(isFixed);

function readLayer(layer: Layer): Awaitable<AllOptions | undefined> {
  try {
    return isFixed(layer) ? layer : layer();
  } catch (thrown) {
    return Promise.reject(thrown);
  }
}

const areReady = (read: readonly Awaitable<AllOptions | undefined>[]): read is Layers =>
  !read.some(isPromiseLike);

/** A client's defaults for one call. It is a promise only if one of them is async. */
export function readLayers({ layers }: ClientState): Awaitable<Layers> {
  const read = layers.map(readLayer);
  return areReady(read) ? read : Promise.all(read);
}
