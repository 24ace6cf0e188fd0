import {
  err as neverthrowErr,
  ok as neverthrowOk,
  ResultAsync,
  type Result as NeverthrowResult,
} from "neverthrow";
import { whenReady, type Awaitable } from "./awaitable.ts";
import {
  handlerFor,
  type OnlyKnownHandlers,
  type Recovered,
  type RecoverHandlers,
  type Unhandled,
} from "./recover.ts";
import {
  toResult,
  type ErrorIn,
  type Outcome,
  type ResultLike,
  type ValueIn,
} from "./result-like.ts";
import {
  err,
  ok,
  type MaybeFields,
  type PlainResult,
  type ResponseFields,
  type Result,
  type ResultTuple,
  type ResultWith,
} from "./result.ts";
import { tryResult } from "./try-result.ts";

/**
 * A Result on its way. Callbacks may be async, and awaiting the chain gives the Result. `Fields` are
 * the `status`, `headers` and `url` of a request's Ok, which last until a step changes the value.
 */
export interface ChainResult<T, E, Fields = {}> extends Promise<ResultWith<T, E, Fields>> {
  /** Transforms the value. A throw inside `transform` rejects the chain; see `tryMap`. */
  map<U>(transform: (value: T) => Awaitable<U>): ChainResult<U, E>;
  /** Transforms the value, and turns a throw into an Err. */
  tryMap<U>(transform: (value: T) => Awaitable<U>): ChainResult<U, E | Error>;
  /** Transforms the error. */
  mapErr<F>(transform: (error: E) => Awaitable<F>): ChainResult<T, F, Fields>;
  /** Continues with a step that can fail. The error types add up. */
  andThen<R extends ResultLike>(
    step: (value: T) => Awaitable<R>,
  ): ChainResult<ValueIn<R>, E | ErrorIn<R>>;
  /** Recovers from the error with a step that can fail. */
  orElse<R extends ResultLike>(
    recover: (error: E) => Awaitable<R>,
  ): ChainResult<T | ValueIn<R>, ErrorIn<R>, MaybeFields<Fields>>;
  /**
   * Recovers from the errors that have a handler, by status or by name. A status wins over a name.
   *
   * @example
   * const [user, err] = await chainResult(getJson(url)).recover({ 404: () => ok(null) });
   */
  recover<Handlers extends RecoverHandlers<E> & object>(
    handlers: Handlers & NoInfer<OnlyKnownHandlers<Handlers, E>>,
  ): ChainResult<
    T | ValueIn<Recovered<Handlers>>,
    Unhandled<E, keyof Handlers> | ErrorIn<Recovered<Handlers>>,
    MaybeFields<Fields>
  >;
  /** Runs an effect on the value, waits for it, and passes the value on. */
  tap(effect: (value: T) => unknown): ChainResult<T, E, Fields>;
  /** Runs an effect on the error, waits for it, and passes the error on. */
  tapErr(effect: (error: E) => unknown): ChainResult<T, E, Fields>;
  /** Calls the function for the outcome and resolves to what it returns. */
  match<A, B>(onOk: (value: T) => Awaitable<A>, onErr: (error: E) => Awaitable<B>): Promise<A | B>;
  /** `[value, error]` as a real array. */
  toTuple(): Promise<ResultTuple<T, E>>;
  /** The value, or `null` for an Err. */
  toValue(): Promise<T | null>;
  /** The value, or `fallback` for an Err. */
  toValueOr<F = T>(fallback: F): Promise<T | F>;
  /** The value. An Err rejects with its error. */
  toValueOrThrow(): Promise<T>;
  /** Plain data that can cross to a worker or out of a server action. */
  toJSON(): Promise<PlainResult<T, E>>;
  /** A real neverthrow `ResultAsync`, for `safeTry`. */
  toNeverthrow(): ResultAsync<T, E>;
}

type Callback = (input: unknown) => unknown;

class Chain {
  readonly #pending: Promise<Outcome>;

  constructor(pending: Promise<Outcome>) {
    this.#pending = pending;
  }

  #next(step: (result: Outcome) => Awaitable<Outcome>): Chain {
    return new Chain(this.#pending.then(step));
  }

  get [Symbol.toStringTag](): string {
    return "ChainResult";
  }
  // oxlint-disable-next-line unicorn/no-thenable -- awaiting a chain is how it ends
  then(onResult?: (result: Outcome) => unknown, onThrow?: Callback): Promise<unknown> {
    return this.#pending.then(onResult, onThrow);
  }
  catch(onThrow?: Callback): Promise<unknown> {
    return this.#pending.catch(onThrow);
  }
  finally(onEnd?: () => void): Promise<unknown> {
    return this.#pending.finally(onEnd);
  }

  map(transform: Callback): Chain {
    return this.#next((result) => (result.ok ? whenReady(transform(result.value), ok) : result));
  }
  tryMap(transform: Callback): Chain {
    return this.andThen((value) => tryResult(async () => transform(value)));
  }
  mapErr(transform: Callback): Chain {
    return this.#next((result) => (result.ok ? result : whenReady(transform(result.error), err)));
  }
  andThen(step: Callback): Chain {
    return this.#next((result) => (result.ok ? whenReady(step(result.value), toResult) : result));
  }
  orElse(step: Callback): Chain {
    return this.#next((result) => (result.ok ? result : whenReady(step(result.error), toResult)));
  }
  recover(handlers: Readonly<Record<string, Callback | undefined>>): Chain {
    return this.orElse((error) => (handlerFor(error, handlers) ?? err)(error));
  }
  tap(effect: Callback): Chain {
    return this.#next((result) => whenReady(result.ok && effect(result.value), () => result));
  }
  tapErr(effect: Callback): Chain {
    return this.#next((result) => whenReady(result.ok || effect(result.error), () => result));
  }
  match(onOk: Callback, onErr: Callback): Promise<unknown> {
    return this.then((result) => result.match(onOk, onErr));
  }
  toTuple(): Promise<unknown> {
    return this.then((result) => result.toTuple());
  }
  toValue(): Promise<unknown> {
    return this.toValueOr(null);
  }
  toValueOr(fallback: unknown): Promise<unknown> {
    return this.then((result) => result.toValueOr(fallback));
  }
  toValueOrThrow(): Promise<unknown> {
    return this.then((result) => result.toValueOrThrow());
  }
  toJSON(): Promise<unknown> {
    return this.then((result) => result.toJSON());
  }
  toNeverthrow(): ResultAsync<unknown, unknown> {
    return new ResultAsync(
      this.#pending.then(({ ok: isOk, value, error }) =>
        isOk ? neverthrowOk(value) : neverthrowErr(error),
      ),
    );
  }
}

/**
 * Starts a chain from a Result, a neverthrow Result, or a promise of either.
 *
 * @example
 * const [name, err] = await chainResult(getJson<User>(url)).map((user) => user.name);
 */
export function chainResult<R extends ResultLike>(
  source: Awaitable<R>,
): ChainResult<ValueIn<R>, ErrorIn<R>, MaybeFields<ResponseFields<R>>>;
/** Starts a chain in whose type the Ok's `status`, `headers` and `url` are not optional. */
export function chainResult<R extends ResultLike>(
  source: Awaitable<R>,
  options: { readonly response: true },
): ChainResult<ValueIn<R>, ErrorIn<R>, ResponseFields<R>>;
/** Starts a chain whose value and error types are stated. */
export function chainResult<T, E>(
  source: Awaitable<Result<T, E> | NeverthrowResult<T, E>>,
): ChainResult<T, E>;
export function chainResult(source: Awaitable<ResultLike>): unknown {
  return new Chain(Promise.resolve(source).then(toResult));
}
