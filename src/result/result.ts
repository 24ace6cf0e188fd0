import { toError, toPlainError } from "./to-error.ts";

/** What every Result has, whatever its types. */
export type AnyResult =
  | { readonly ok: true; readonly value: unknown }
  | { readonly ok: false; readonly error: unknown };

/** The type of a Result's value. */
export type ValueOf<R> = R extends { readonly ok: true; readonly value: infer T } ? T : never;

/** The type of a Result's error. */
export type ErrorOf<R> = R extends { readonly ok: false; readonly error: infer E } ? E : never;

/** What the Ok of a request has beside its value. For any other Result, that is nothing. */
export type ResponseFields<R, Success = Extract<R, { readonly ok: true }>> = [Success] extends [
  never,
]
  ? {}
  : [Success] extends [
        { readonly status: infer Status; readonly headers: Headers; readonly url: string },
      ]
    ? { readonly status: Status; readonly headers: Headers; readonly url: string }
    : {};

/**
 * The same as optional fields, so that a test's `ok(value)` can still stand in for the Result of a
 * step that passes them on.
 */
export type MaybeFields<Fields> = [keyof Fields] extends [never]
  ? {}
  : { [Name in keyof Fields]?: Fields[Name] };

/** A Result whose Ok also has `Fields`. */
export type ResultWith<T, E, Fields> = (Ok<T, Uninferred<E>> & Fields) | Err<E, Uninferred<T>>;

/** A Result as a real array. */
export type ResultTuple<T, E> = [value: T, error: null] | [value: null, error: E];

type UnprintedField = "cause" | "stack" | "headers" | "body" | "data" | "issues" | "toJSON";

/** An Error as plain data: its name, its message and the fields that it prints. */
export type PlainError<E> = E extends Error ? Omit<E, UnprintedField> : E;

/** A Result as plain data, from `toJSON()`. It narrows on `ok`. */
export type PlainResult<T, E> =
  | { ok: true; value: T; error: null }
  | { ok: false; value: null; error: PlainError<E> };

// The methods take their types from `this`, so that both variants have the very same
// signatures. TypeScript cannot call a union of generic methods that differ.
interface ResultMethods {
  /** Transforms the value. A throw inside `transform` propagates. */
  map<R extends AnyResult, U>(this: R, transform: (value: ValueOf<R>) => U): Result<U, ErrorOf<R>>;
  /** Transforms the error. */
  mapErr<R extends AnyResult, F>(
    this: R,
    transform: (error: ErrorOf<R>) => F,
  ): ResultWith<ValueOf<R>, F, MaybeFields<ResponseFields<R>>>;
  /** Continues with a step that can fail. The error types add up. */
  andThen<R extends AnyResult, Next extends AnyResult>(
    this: R,
    step: (value: ValueOf<R>) => Next,
  ): Result<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next>>;
  /** Recovers from the error with a step that can fail. */
  orElse<R extends AnyResult, Next extends AnyResult>(
    this: R,
    recover: (error: ErrorOf<R>) => Next,
  ): ResultWith<ValueOf<R> | ValueOf<Next>, ErrorOf<Next>, MaybeFields<ResponseFields<R | Next>>>;
  /** Runs an effect on the value, and returns this Result. */
  tap<R extends AnyResult>(this: R, effect: (value: ValueOf<R>) => unknown): R;
  /** Runs an effect on the error, and returns this Result. */
  tapErr<R extends AnyResult>(this: R, effect: (error: ErrorOf<R>) => unknown): R;
  /** Calls the function for this variant and returns what it returns. */
  match<R extends AnyResult, A, B>(
    this: R,
    onOk: (value: ValueOf<R>) => A,
    onErr: (error: ErrorOf<R>) => B,
  ): A | B;
  /** `[value, error]` as a real array. */
  toTuple<R extends AnyResult>(this: R): ResultTuple<ValueOf<R>, ErrorOf<R>>;
  /** The value, or `null` for an Err. */
  toValue<R extends AnyResult>(this: R): ValueOf<R> | null;
  /** The value, or `fallback` for an Err. */
  toValueOr<R extends AnyResult, F = ValueOf<R>>(this: R, fallback: F): ValueOf<R> | F;
  /** The value. An Err throws its error, as the `cause` of an Error if it is not one itself. */
  toValueOrThrow<R extends AnyResult>(this: R): ValueOf<R>;
  /** Plain data for a log. An error keeps only its printed fields. To get a Result back, use `toPlain`. */
  toJSON<R extends AnyResult>(this: R): PlainResult<ValueOf<R>, ErrorOf<R>>;
}

// A call that states its type arguments infers none, so `this` cannot give it the Result's types.
// These overloads serve it, and both variants of one Result hold the same pair of types for them.
export interface StatedMethods<T, E> {
  /** Transforms the value. A throw inside `transform` propagates. */
  map<U>(transform: (value: T) => U): Result<U, E>;
  /** Transforms the error. */
  mapErr<F>(transform: (error: E) => F): Result<T, F>;
  /** Continues with a step that can fail. The error types add up. */
  andThen<U, F = E>(step: (value: T) => Result<U, F>): Result<U, E | F>;
  /** Recovers from the error with a step that can fail. */
  orElse<U, F = E>(recover: (error: E) => Result<U, F>): Result<T | U, F>;
  /** Calls the function for this variant and returns what it returns. */
  match<A, B = A>(onOk: (value: T) => A, onErr: (error: E) => B): A | B;
  /** The value, or `fallback` for an Err. */
  toValueOr<F>(fallback: F): T | F;
}

// Nothing can call this overload, and it satisfies StatedMethods of any types. So an Err still
// fits a Result of another value, as in `if (!result.ok) return result`.
type FitsAnyStated = {
  [Name in keyof StatedMethods<never, never>]: (this: never, ...none: never[]) => never;
};

// Only a union of tuple types narrows when it is destructured. A Result is no array at run time,
// so the array members that the tuple type brings along are made unusable.
type NoArrayMembers = {
  readonly [K in Exclude<keyof (readonly []) & string, "length" | "map" | "toString">]: never;
};

export interface OkFields<T> extends ResultMethods {
  /** Whether it is a success. Checking it narrows `value` and `error`. */
  readonly ok: true;
  /** The value of a success, and `null` for a failure. */
  readonly value: T;
  /** The error of a failure, and `null` for a success. */
  readonly error: null;
}

export interface ErrFields<E> extends ResultMethods {
  /** Whether it is a success. Checking it narrows `value` and `error`. */
  readonly ok: false;
  /** The value of a success, and `null` for a failure. */
  readonly value: null;
  /** The error of a failure, and `null` for a success. */
  readonly error: E;
}

/** A success. It destructures as `[value, null]`. `E` serves only stated type arguments. */
export type Ok<T, E = never> = OkFields<T> &
  FitsAnyStated &
  StatedMethods<Uninferred<T>, E> &
  readonly [T, null] &
  NoArrayMembers;

/** A failure. It destructures as `[null, error]`. `T` serves only stated type arguments. */
export type Err<E, T = never> = ErrFields<E> &
  FitsAnyStated &
  StatedMethods<T, Uninferred<E>> &
  readonly [null, E] &
  NoArrayMembers;

/** `T`, but nothing is inferred from it. Unlike `NoInfer`, it leaves no trace in a hover. */
export type Uninferred<T> = T extends infer Same ? Same : never;

/** A success or a failure. Check `.ok`, or destructure it as `[value, error]` and check `error`. */
export type Result<T, E = Error> = Ok<T, Uninferred<E>> | Err<E, Uninferred<T>>;

/** The name that `fetch-safe` also gives to `Result`. */
export type ResultObject<T, E = Error> = Result<T, E>;

/**
 * Makes the class of one variant. Subclasses of one base would be several times slower to
 * construct in V8, and slower still once a bundler's `keepNames` has redefined their names.
 * The methods test `isOk` and not `this.ok`, because the compiler can fold a constant away.
 */
function defineVariant(
  name: "Ok" | "Err",
  isOk: boolean,
): new (value: unknown, error: unknown) => unknown {
  // A console prints the name of the class. A minifier keeps a name that comes from a key.
  return {
    [name]: class {
      declare readonly ok: boolean;
      declare readonly value: unknown;
      declare readonly error: unknown;

      constructor(value: unknown, error: unknown) {
        this.ok = isOk;
        this.value = value;
        this.error = error;
      }

      get 0(): unknown {
        return this.value;
      }
      get 1(): unknown {
        return this.error;
      }
      get length(): number {
        return 2;
      }
      [Symbol.iterator](): Iterator<unknown> {
        return this.toTuple().values();
      }

      map(transform: (value: unknown) => unknown): unknown {
        return isOk ? ok(transform(this.value)) : this;
      }
      mapErr(transform: (error: unknown) => unknown): unknown {
        return isOk ? this : err(transform(this.error));
      }
      andThen(step: (value: unknown) => unknown): unknown {
        return isOk ? step(this.value) : this;
      }
      orElse(recover: (error: unknown) => unknown): unknown {
        return isOk ? this : recover(this.error);
      }
      tap(effect: (value: unknown) => unknown): unknown {
        if (isOk) effect(this.value);
        return this;
      }
      tapErr(effect: (error: unknown) => unknown): unknown {
        if (!isOk) effect(this.error);
        return this;
      }
      match(onOk: (value: unknown) => unknown, onErr: (error: unknown) => unknown): unknown {
        return isOk ? onOk(this.value) : onErr(this.error);
      }
      toTuple(): unknown[] {
        return [this.value, this.error];
      }
      toValue(): unknown {
        return this.value;
      }
      toValueOr(fallback: unknown): unknown {
        return isOk ? this.value : fallback;
      }
      toValueOrThrow(): unknown {
        if (isOk) return this.value;
        throw toError(this.error);
      }
      toJSON(): unknown {
        const { error } = this;
        return {
          ok: isOk,
          value: this.value,
          error: error instanceof Error ? toPlainError(error) : error,
        };
      }
    },
  }[name]!;
}

const Success = /* @__PURE__ */ defineVariant("Ok", true);
const Failure = /* @__PURE__ */ defineVariant("Err", false);

/** Makes a success. */
export const ok = <T>(value: T): Ok<T> => new Success(value, null) as Ok<T>;

/** Makes a failure. */
export const err = <E>(error: E): Err<E> => new Failure(null, error) as Err<E>;
