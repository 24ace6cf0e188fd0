import { forgive, type ValidateOptions } from "../api/report-mismatch.ts";
import { notify } from "../client/notify.ts";
import { randomKey } from "../client/serialize/idempotency-key.ts";
import { NetworkError, ValidationError } from "../errors/errors.ts";
import type { StageResult } from "../pipeline/stage-result.ts";
import type { AnySchema } from "../pipeline/validate/schema.ts";
import { err, ok, type Result } from "../result/result.ts";
import { connect, type Connection } from "./connect.ts";
import { parseItem } from "./parse-item.ts";
import { readEvents, type Resumption } from "./read-events.ts";
import { mayReconnect, waitToReconnect } from "./reconnect.ts";
import { EVENT_STREAM, refuseOtherTypes } from "./refuse-other-types.ts";
import { report, type Source } from "./source.ts";
import type { EventSchemas, SseEvent, SseSettings } from "./sse-types.ts";
import { uncached } from "./uncached.ts";

type Settings = SseSettings & ValidateOptions & { events?: EventSchemas; stopAt?: string };

/** A connection that lasted this long was sound, even if it brought no event. */
const SOUND_AFTER_MS = 5000;

/** The id goes as UTF-8. A header holds a character for each byte, but workerd encodes it itself. */
const toHeaderValue = (text: string): string =>
  globalThis.navigator?.userAgent === "Cloudflare-Workers"
    ? text
    : Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");

/** An id that was cleared removes the header. */
const resumeHeaders = ({ id }: Resumption): Record<string, string | undefined> =>
  id === undefined ? {} : { "last-event-id": toHeaderValue(id) || undefined };

/** Gives `undefined` for an event that is to be skipped. */
async function checkEvent(
  connection: Connection,
  event: SseEvent,
  { events, unknownEvents, validate, onMismatch }: Settings,
): Promise<StageResult | undefined> {
  const check = (schema: AnySchema): Promise<StageResult | undefined> =>
    parseItem(
      connection,
      event.data,
      validate === false ? undefined : schema,
      validate === "report" ? (read, checked) => forgive(read, checked, { onMismatch }) : undefined,
    );
  const withData = async (
    schema: AnySchema | "text",
    given: SseEvent,
  ): Promise<StageResult | undefined> =>
    schema === "text" ? ok(given) : (await check(schema))?.map((data) => ({ ...given, data }));

  if (events && !Object.hasOwn(events, event.type)) {
    const { "*": other, "*.json": json } = events;
    // An event with no data keeps the connection alive, and an `error` has a shape of its own.
    const isOrdinary = event.data !== "" && event.type !== "error";
    if (json && json !== "text") {
      const checked = await check(json);
      if (checked?.ok || isOrdinary) return checked?.map((value) => ({ ...event, json: value }));
    } else if (other && isOrdinary)
      return withData(other, { ...event, type: "message", name: event.type });
    // Skipping the server's report of a failure would let a failed reply pass for a whole one.
    const isFailure = event.type === "error" && !unknownEvents;
    if (!isFailure && unknownEvents !== "error") return undefined;
    const message = isFailure
      ? "the server sent an error event, whose text is in body.data"
      : `event type ${event.type.slice(0, 100)} is not declared`;
    return err(new ValidationError([{ message }], event, undefined, connection.call));
  }
  return withData(events?.[event.type] ?? "text", event);
}

/** Gives the events of one connection after another. `onOpen` hears of each that opens. */
export async function* streamEvents(
  source: Source,
  left: AbortSignal,
  onOpen?: () => void,
): AsyncGenerator<Result<unknown, unknown>, void> {
  const resumption: Resumption = {};
  // A reconnection is the same write again, and must not be taken for a new one.
  let key: string | undefined;
  const newKey = (): string => (key ??= randomKey());
  let reconnects = 0;
  for (let isFirst = true; ; isFirst = false) {
    const { result, call } = await connect(
      source,
      {
        under: uncached({ accept: EVENT_STREAM }),
        over: { headers: resumeHeaders(resumption), signal: left },
        newKey,
      },
      refuseOtherTypes,
    );
    const settings = call.options as Settings;
    // An endpoint's marker ends a stream too, but only the caller's own must come.
    const lastData = settings.endMarker ?? settings.stopAt;
    const [connection, refusal] = result;
    let failure = refusal ?? undefined;
    try {
      if (connection) {
        const { status, headers } = connection.reply;
        if (status === 204) return;
        const openedAt = performance.now();
        onOpen?.();
        void notify(settings.onOpen, { status, headers });
        let unfinished: SseEvent | undefined;
        for await (const event of readEvents(connection, resumption)) {
          if (event instanceof Error) {
            failure = event;
            break;
          }
          if ("unfinished" in event) {
            ({ unfinished } = event);
            break;
          }
          if (event.data === lastData) return;
          reconnects = 0;
          const checked = await checkEvent(connection, event, settings);
          if (checked) yield checked.ok ? checked : report(call, checked.error);
        }
        if (performance.now() - openedAt > SOUND_AFTER_MS) reconnects = 0;
        if (unfinished && unfinished.data === lastData) return;
        // The next connection would bring the event again. With none to come, it is now or never.
        if (unfinished && !mayReconnect(call, reconnects + 1, undefined)) {
          const checked = await checkEvent(connection, unfinished, settings);
          if (checked) yield checked.ok ? checked : report(call, checked.error);
        }
        connection.close();
        if (settings.endMarker !== undefined)
          failure ??= new NetworkError<"NetworkError">(
            "it closed before its end marker",
            undefined,
            connection.call,
          );
      }

      // A stream that never opened fails as any call does. A drop that can be mended is no Err,
      // but a failure to mend it is, so that the consumer is not left waiting in the dark.
      const goesOn = !(isFirst && refusal) && mayReconnect(call, ++reconnects, failure);
      if (failure && (refusal || !goesOn)) yield report(call, failure);
      if (!goesOn) return;
      const interruption = await waitToReconnect(call, reconnects, resumption.retry, failure);
      if (interruption) return yield report(call, interruption);
    } finally {
      connection?.close();
    }
  }
}
