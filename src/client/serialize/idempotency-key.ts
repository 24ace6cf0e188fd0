import { SAFE_METHODS } from "../../pipeline/retry/next-delay.ts";
import { refuseOnThrow } from "../../pipeline/serialize/refuse-on-throw.ts";
import type { SerializedRequest } from "../../pipeline/serialize/request.ts";
import { ok } from "../../result/result.ts";
import type { RootStage } from "../options.ts";
import { headerText } from "./headers.ts";

const randomDigit = (): number =>
  (globalThis.crypto?.getRandomValues?.(new Uint8Array(1))[0] ?? Math.random() * 16) & 15;

/** A version 4 UUID. A page on plain HTTP has no `randomUUID`, and React Native no `crypto`. */
export const randomKey = (): string =>
  globalThis.crypto?.randomUUID?.() ??
  "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (place) =>
    (place === "x" ? randomDigit() : 8 + (randomDigit() & 3)).toString(16),
  );

function keyFor(option: unknown, request: SerializedRequest, newKey: () => string): string | false {
  // A read needs none, and one would cost it a CORS preflight and its place in a cache.
  if (option === true)
    return (
      !SAFE_METHODS.includes(request.method) && !("idempotency-key" in request.headers) && newKey()
    );
  if (typeof option === "string" && option.trim()) return headerText(option, "idempotency-key");
  throw new TypeError(
    "invalid idempotencyKey: it must be true, false or a string that is not empty",
  );
}

/** Makes the stage that adds the header which the option `idempotencyKey` asks for. */
export const addIdempotencyKey =
  (newKey: () => string = randomKey): RootStage<SerializedRequest, SerializedRequest> =>
  (request, call) => {
    const option = call.options.idempotencyKey;
    if (option == null || option === false) return ok(request);
    return refuseOnThrow(() => {
      const key = keyFor(option, request, newKey);
      return key
        ? { ...request, headers: { ...request.headers, "idempotency-key": key } }
        : request;
    })(request.url, call);
  };
