/** How one credential travels. */
export type SecurityScheme =
  | { readonly type: "bearer" | "basic" }
  | { readonly type: "header" | "query"; readonly name: string };

interface Login {
  readonly username: string;
  readonly password: string;
}

/** A credential for each scheme that is to be used. One that is `undefined` is not sent. */
export type Credentials<Schemes> = {
  readonly [Name in keyof Schemes]?:
    | (Schemes[Name] extends { type: "basic" } ? Login : string)
    | undefined;
};

/** The client options that carry credentials. */
export interface SecurityOptions {
  headers?: Record<string, string>;
  query?: Record<string, string>;
}

// A credential is a secret, so no message here quotes one.

function encodeLogin(name: string, login: string | Login): string {
  const { username, password }: Partial<Login> = Object(login);
  if (typeof username !== "string" || typeof password !== "string")
    throw new TypeError(`${name} takes a username and a password`);
  if (username.includes(":")) throw new TypeError(`the username of ${name} cannot hold a colon`);
  // `btoa` alone takes only Latin-1.
  return btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)));
}

function encodeCredential(name: string, { type }: SecurityScheme, given: string | Login): string {
  if (type === "basic") return `Basic ${encodeLogin(name, given)}`;
  if (typeof given !== "string") throw new TypeError(`${name} takes a string`);
  return type === "bearer" ? `Bearer ${given}` : given;
}

/**
 * Makes a function that turns credentials into client options.
 *
 *
 * That function throws a TypeError for an unknown scheme, a credential of the wrong type, a
 * username with a colon, or two credentials for the same header or query field.
 * @example
 * const authorize = defineSecurity({ token: { type: "bearer" } });
 * const signedIn = api.extend(authorize({ token }));
 */
export function defineSecurity<const Schemes extends Readonly<Record<string, SecurityScheme>>>(
  schemes: Schemes,
): (credentials: Credentials<Schemes>) => SecurityOptions;
export function defineSecurity(
  schemes: Readonly<Record<string, SecurityScheme>>,
): (credentials: Record<string, string | Login | undefined>) => SecurityOptions {
  return (credentials) => {
    const options: SecurityOptions = {};
    for (const [name, given] of Object.entries(credentials)) {
      const scheme = Object.hasOwn(schemes, name) ? schemes[name] : undefined;
      if (!scheme) throw new TypeError(`there is no security scheme ${name}`);
      if (given === undefined) continue;
      const part = scheme.type === "query" ? "query" : "headers";
      const written = "name" in scheme ? scheme.name : "authorization";
      const field = part === "query" ? written : written.toLowerCase();
      if (Object.hasOwn(options[part] ?? {}, field))
        throw new TypeError(`${name} and another scheme both set ${field}; give only one`);
      options[part] = { ...options[part], [field]: encodeCredential(name, scheme, given) };
    }
    return options;
  };
}
