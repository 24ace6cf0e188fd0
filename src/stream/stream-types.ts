import type { ApiSource } from "../api/api-types.ts";
import type { Client } from "../client/create-client.ts";
import type { AllOptions, BodyOptions, SharedOptions } from "../client/options.ts";
import type { SchemaLike } from "../pipeline/validate/schema.ts";

/**
 * Results for `for await`. Nothing is sent until the first is asked for.
 *
 * The `onError` hook is called for every Err. The `onSuccess` hook is called for each page, but not
 * for events or lines.
 *
 * On a client with `mapError`, a type argument such as `ndjson<Row>(…)` would hide the type of your
 * error. Pass `schema: typed<Row>()` instead.
 *
 * A stream reads about 1 MiB ahead of a slow loop, so a broken connection does not lose those
 * items. Past that, the sender is slowed down.
 */
export interface ResultStream<Item> extends AsyncIterable<Item> {
  next(): Promise<IteratorResult<Item, undefined>>;
  /** Closes the connection, also while a `next()` is waiting. */
  return(): Promise<IteratorResult<Item, undefined>>;
}

export interface IdleOption {
  /** The longest silence within a body, in milliseconds. Default: no limit. */
  idleTimeout?: number | false | undefined;
}

/** The request options, and what all streams add to them. */
export interface StreamOptions<Data, Mapped> extends SharedOptions, BodyOptions, IdleOption {
  /** A client or an API to send through. */
  client?: Client<Data, Mapped> | ApiSource<unknown, Data, Mapped> | undefined;
  /** Default: GET. */
  method?: string | undefined;
  /** Checks an HttpError's `data`, and gives it its type. */
  errorSchema?: SchemaLike<Data> | undefined;
}

/** A stream's options, with their types erased. */
export type ErasedOptions = AllOptions & IdleOption & { client?: object | undefined };
