import type { PendingResult } from "./result-like.ts";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

// As text, since the compiler gives no parameter type to a handler under a number that it maps.
type StatusKey = `${1 | 2 | 3 | 4 | 5}${Digit}${Digit}`;

type KeyText<Key> = Key extends string | number ? `${Key}` : never;

/** The errors that a status picks from. A ParseError has the status of a reply that succeeded. */
type WithStatus<E> = Exclude<Extract<E, { readonly status: number }>, { name: "ParseError" }>;

type KnownName<E> = E extends { readonly name: infer Name extends string }
  ? string extends Name
    ? never
    : Name
  : never;

/** Where no error's type tells its name, as with a plain `Error`, any name will do. */
type NameKey<E> = [KnownName<E>] extends [never]
  ? E extends { readonly name: string }
    ? string
    : never
  : KnownName<E>;

type HandlerKey<E> = NameKey<E> | ([WithStatus<E>] extends [never] ? never : StatusKey);

type HavingStatus<E, Status> = E extends { readonly status: infer Own }
  ? Status extends Own
    ? E
    : never
  : never;

type Caught<E, Key> = Key extends `${infer Status extends number}`
  ? HavingStatus<WithStatus<E>, Status>
  : string extends Key
    ? E
    : Extract<E, { readonly name: Key }>;

/** Handlers for the errors `E`, by name or by status. */
export type RecoverHandlers<E> = {
  [Key in HandlerKey<E>]?: (error: Caught<E, Key>) => PendingResult;
};

// A generic argument gets no check for excess properties, so this stands in for it.
export type OnlyKnownHandlers<Handlers, E> = {
  [Key in keyof Handlers]: KeyText<Key> extends HandlerKey<E>
    ? unknown
    : "is not the name or status of an error of this chain";
};

/** The Results that the handlers give. */
export type Recovered<Handlers> = {
  [Key in keyof Handlers]-?: Handlers[Key] extends ((error: never) => infer R) | undefined
    ? Awaited<R>
    : never;
}[keyof Handlers];

/** The errors that no handler under `Keys` is sure to take. */
export type Unhandled<E, Keys> = E extends { readonly name: Keys }
  ? never
  : E extends { readonly status: infer Status }
    ? [KeyText<Status>] extends [KeyText<Keys>]
      ? never
      : E
    : E;

/** The handler for an error's status, or failing that for its name. */
export function handlerFor<Handler>(
  error: unknown,
  handlers: Readonly<Record<string, Handler | undefined>>,
): Handler | undefined {
  const { name, status } = Object(error);
  const at = (key: string): Handler | undefined =>
    Object.hasOwn(handlers, key) ? handlers[key] : undefined;
  return (name === "ParseError" ? undefined : at(status)) ?? at(name);
}
