// workerd serves many requests from one module, but each timer, signal and connection belongs to
// one of them. No other may touch it, and it stops without a word when that request ends.

export const isWorkerd = (): boolean => "WebSocketPair" in globalThis;

/** Gives a function that any request may call, once, to run `callback` in the present one. */
export function bindToRequest(callback: () => void): () => void {
  if (!isWorkerd()) return callback;
  let trigger!: () => void;
  // What follows a promise runs in the request that made it.
  void new Promise<void>((resolve) => (trigger = resolve)).then(callback);
  return trigger;
}

/** workerd takes any character in a header, and sends it as UTF-8. */
export const takesUnicodeHeaders: () => boolean = isWorkerd;
