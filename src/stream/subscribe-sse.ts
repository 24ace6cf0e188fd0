import type { EndpointError } from "../api/result-types.ts";
import type { ErrorFor } from "../client/call-types.ts";
import { notify } from "../client/notify.ts";
import { ok, type Result } from "../result/result.ts";
import { sseSource } from "./sse-source.ts";
import type {
  EndpointArguments,
  EndpointEvent,
  EventOf,
  EventSchemas,
  SseOptions,
  StreamEndpoint,
} from "./sse-types.ts";
import { streamEvents } from "./stream-events.ts";
import { toResultStream } from "./to-result-stream.ts";

/** An open stream of events. */
export interface Subscription {
  /** Closes the connection. No event follows. */
  readonly close: () => void;
}

interface Listeners<Event> {
  /** Hears of each event. The next waits for it, and a throw is logged. */
  onEvent?: ((event: Event) => unknown) | undefined;
  /** Hears that a stream which had opened is over, for whatever reason. */
  onClose?: (() => unknown) | undefined;
}

/**
 * `sse` with callbacks. It resolves once the stream has opened, or failed to. Later errors go to
 * `onError`.
 *
 * @example
 * const [feed, err] = await subscribeSse("/feed", { onEvent: console.log });
 */
export function subscribeSse<
  Events extends EventSchemas | undefined = undefined,
  Data = unknown,
  Mapped = never,
>(
  url: string | URL,
  options: SseOptions<Events, Data, Mapped> & Listeners<EventOf<NoInfer<Events>>>,
): Promise<Result<Subscription, ErrorFor<Data, Mapped>>>;
/** The same for an endpoint, named by its key or, for a GET, its path. */
export function subscribeSse<
  E,
  Path extends string,
  Data = unknown,
  Mapped = never,
  Preset = never,
>(
  ...call: EndpointArguments<E, Path, Data, Mapped, Preset, Listeners<EndpointEvent<E, Path>>>
): Promise<Result<Subscription, EndpointError<StreamEndpoint<E, Path>, Data, Mapped>>>;
export function subscribeSse(...call: unknown[]): Promise<unknown> {
  const [source, options] = sseSource(call);
  const listeners = options as Listeners<unknown> | undefined;
  return new Promise((resolve) => {
    let hasOpened = false;
    const markOpen = (): void => {
      hasOpened = true;
      resolve(ok({ close: () => void events.return() }));
    };
    const events = toResultStream((left) => streamEvents(source, left, markOpen));
    void notify(async () => {
      for await (const event of events) {
        if (event.ok) await notify(listeners?.onEvent, event.value);
        else if (!hasOpened) return resolve(event);
      }
      // A 204 ends a stream well before it has opened.
      markOpen();
      await listeners?.onClose?.();
    });
  });
}
