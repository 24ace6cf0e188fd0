type Named<E, Name> = Extract<E, { name: Name }>;

type AllHandlers<E extends { name: string }> = {
  [Name in E["name"]]: (error: Named<E, Name>) => unknown;
};

type Handlers<E extends { name: string }> =
  | (AllHandlers<E> & { _?: (error: E) => unknown })
  | (Partial<AllHandlers<E>> & { _: (error: E) => unknown });

type Returned<H> = { [K in keyof H]: H[K] extends (error: never) => infer R ? R : never }[keyof H];

/**
 * Calls the handler for the error's `name`, or `_`. Without `_`, every name needs a handler.
 *
 * @example
 * const text = matchError(err, { HttpError: (e) => `status ${e.status}`, _: (e) => e.message });
 */
export function matchError<E extends { name: string }, H extends Handlers<E>>(
  error: E,
  handlers: H & Record<Exclude<keyof H, E["name"] | "_">, never>,
): Returned<H> {
  const byName = handlers as Record<string, ((error: E) => Returned<H>) | undefined>;
  const handler = (Object.hasOwn(byName, error.name) && byName[error.name]) || byName["_"];
  if (!handler)
    throw new TypeError(`matchError has no handler for ${error.name}`, { cause: error });
  return handler(error);
}
