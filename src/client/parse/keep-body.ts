import type { CallInfo } from "../../errors/call-error.ts";
import { AbortError } from "../../errors/errors.ts";
import { parsed } from "../../pipeline/parse/parse.ts";
import type { StageResult } from "../../pipeline/stage-result.ts";
import type { Call } from "../../pipeline/stage.ts";
import { Deadline } from "../../pipeline/timeout/deadline.ts";
import { onAbort } from "../../pipeline/timeout/on-abort.ts";
import type { ReadReply } from "../send/with-reply.ts";

/** What a parser gives for a value through which the body is read after the call has ended. */
export const keepingBody = (
  value: unknown,
  reply: Response,
  call: CallInfo,
): StageResult<ReadReply> =>
  parsed(value, reply, call).map((read) => ({ ...read, keepsBody: true }));

// Nothing tells when a native body has ended, so a signal lets go of it when it is collected.
let collected: FinalizationRegistry<() => void> | undefined;

/** The caller's signals. The deadline of a try follows them through that of its call. */
const signalsOf = ({ sources }: Deadline): AbortSignal[] =>
  sources.flatMap((source) =>
    source instanceof Deadline ? signalsOf(source) : "subscribe" in source ? [] : [source],
  );

/** In a function of its own, so that the listener holds nothing that leads to the body. */
const abortOn = (signal: AbortSignal, deadline: Deadline): (() => void) =>
  onAbort(signal, () => deadline.abort(new AbortError(signal.reason, deadline.call)));

/** As with fetch, lets the caller's signal cancel a body after the call has ended. */
export function abortWithCaller({ body }: Response, { deadline }: Call): void {
  if (!body || typeof FinalizationRegistry !== "function") return;
  for (const signal of signalsOf(deadline)) {
    collected ??= new FinalizationRegistry((stopListening) => stopListening());
    collected.register(body, abortOn(signal, deadline));
  }
}
