import type { Dispatcher } from "undici";
import { privateField } from "./global-dispatcher.ts";

/** A request's timers, in milliseconds. 0 is none, and one left out is the dispatcher's to choose. */
interface Timers {
  readonly headersTimeout?: number;
  readonly bodyTimeout?: number;
}

const UNDICI_DEFAULT_MS = 300_000;

function fromOptions(agent: object): Timers {
  const options = privateField(agent, "options") as Timers | undefined;
  if (!options) return {};
  return { headersTimeout: options.headersTimeout ?? 0, bodyTimeout: options.bodyTimeout ?? 0 };
}

/** undici has no public way to ask, so a dispatcher that is not recognised keeps all its timers. */
function readTimers(dispatcher: object): Timers {
  const field = (name: string): unknown => privateField(dispatcher, name);
  const behindProxy = field("proxy agent");
  if (behindProxy) return fromOptions(behindProxy);
  // An EnvHttpProxyAgent and a MockAgent hand their options to an Agent.
  const inner = field("no proxy agent") ?? field("agent");
  if (inner) return readTimers(inner);
  // Any other factory may set timers on what it makes.
  if (Object(field("factory")).name === "defaultFactory") return fromOptions(dispatcher);

  // A Client keeps no options, only the values that it came to.
  const ofClient = (timer: keyof Timers, name: string): Timers =>
    field(name) === UNDICI_DEFAULT_MS ? { [timer]: 0 } : {};
  return {
    ...ofClient("headersTimeout", "headers timeout"),
    ...ofClient("bodyTimeout", "body timeout"),
  };
}

const known = new WeakMap<Dispatcher, Timers>();

/** Keeps each timer that the user set on a dispatcher, and turns off undici's default for the rest. */
export function timersFor(dispatcher: Dispatcher): Timers {
  let timers = known.get(dispatcher);
  if (!timers) known.set(dispatcher, (timers = readTimers(dispatcher)));
  return timers;
}
