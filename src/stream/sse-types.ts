import type { ApiSource, EndpointArgument, OneOf, PathsFor } from "../api/api-types.ts";
import type { EndpointAt } from "../api/endpoint.ts";
import type { CallOptions } from "../api/input-types.ts";
import type { WithPreset } from "../api/preset-types.ts";
import type { AnySchema, SchemaOutput } from "../pipeline/validate/schema.ts";
import type { IdleOption, StreamOptions } from "./stream-types.ts";

/**
 * For each type of event, a schema for its data as JSON, or `"text"`. Two keys cover the types that
 * are not named. With `"*"` such an event comes as a `message`, and `name` has the server's word.
 * With `"*.json"` it keeps its `type` and its text, and `json` has the checked value.
 */
export type EventSchemas = Readonly<Record<string, AnySchema | "text">>;

/** A server-sent event. `id` is the last one that the server set, or empty. */
export interface SseEvent<Type extends string = string, Data = string> {
  readonly type: Type;
  readonly data: Data;
  readonly id: string;
  /** The type that the server gave an event which `"*"` has made a `message`. */
  readonly name?: string;
}

/** The union, on `type`, of the events that `Events` declares. */
export type EventOf<Events> = Events extends object
  ? {
      [Type in keyof Events & string]: Type extends "*.json"
        ? SseEvent & { readonly json: SchemaOutput<Events[Type]> }
        : SseEvent<
            Type extends "*" ? "message" : Type,
            Events[Type] extends "text" ? string : SchemaOutput<Events[Type]>
          >;
    }[keyof Events & string]
  : SseEvent;

/** What `sse` adds to the request options. */
export interface SseSettings extends IdleOption {
  /**
   * Whether to reconnect, or how often in a row without an event. Default: `true` for a GET.
   *
   * The count starts again after an event, or after a connection that lasted five seconds.
   */
  reconnect?: boolean | number | undefined;
  /** The data of an event that ends the stream, such as `"[DONE]"`. It is not handed over. */
  endMarker?: string | undefined;
  /**
   * What becomes of a type that `events` does not name. By default it is skipped, but for the type
   * `error`. The Err is a ValidationError whose `body` is the event, and the stream goes on.
   */
  unknownEvents?: "skip" | "error" | undefined;
  /** Hears of each connection that opens. A throw is logged. */
  onOpen?: ((response: { status: number; headers: Headers }) => unknown) | undefined;
}

/** The options of `sse`. `maxBytes` limits one event, to 16 MiB by default. */
export interface SseOptions<Events = undefined, Data = unknown, Mapped = never>
  extends StreamOptions<Data, Mapped>, SseSettings {
  /** For each type of event, a schema for its data as JSON, or `"text"`. */
  events?: Events;
}

/** The key that a key, or the path of a GET, stands for. */
export type KeyOf<Path extends string> = Path extends `${string} /${string}` ? Path : `GET ${Path}`;

/** The endpoint that a key, or the path of a GET, names. */
export type StreamEndpoint<E, Path extends string> = EndpointAt<E, KeyOf<Path>>;

/** The events of an endpoint. */
export type EndpointEvent<E, Path extends string> = EventOf<
  StreamEndpoint<E, Path> extends { events: infer Events } ? Events : undefined
>;

/** An API, a key or the path of a GET, and that endpoint's input. */
export type EndpointArguments<E, Path extends string, Data, Mapped, Preset, Extra = unknown> = [
  api: ApiSource<E, Data, Mapped, Preset>,
  path: {} extends E ? Path : OneOf<Path, PathsFor<keyof E, "GET"> | keyof E>,
  ...input: EndpointArgument<WithPreset<E, Preset>, KeyOf<Path>, CallOptions & SseSettings & Extra>,
];
