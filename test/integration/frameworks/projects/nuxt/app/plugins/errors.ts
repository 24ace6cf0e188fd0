import { err, fromPlain, toPlain } from "surefetch";

export default definePayloadPlugin(() => {
  // Only surefetch's errors count their attempts.
  definePayloadReducer(
    "FetchError",
    (value) => value instanceof Error && "attempts" in value && toPlain(err(value), { data: true }),
  );
  definePayloadReviver("FetchError", (plain) => fromPlain(plain).error);
});
