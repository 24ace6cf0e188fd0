import { stateOf } from "../client/client-state.ts";
import { mergeOptions } from "../client/merge-options.ts";
import { redactUrl } from "../errors/redact-url.ts";
import { inHeaders, inParams, inQuery } from "./hidden-text.ts";
import { headersToRecord, queryToRecord } from "./keys.ts";
import { fingerprint, toKeyData } from "./to-key-data.ts";

interface Register {
  readonly names: WeakMap<object, string>;
  readonly counts: Map<string, number>;
}

const registers = new WeakMap<object, Register>();

/**
 * Names an API by what its requests are made of, so that a server and a browser that set it up alike
 * agree on its keys. Where that is not enough to tell two apart, the later ones are numbered.
 */
export function nameApi(api: object, queryClient: object | undefined): string {
  const { layers } = stateOf(api);
  const fixed = layers.filter((layer) => typeof layer !== "function");
  const {
    baseUrl = "",
    headers,
    query,
    params,
    credentials,
    middleware,
    onRequest,
    fetch,
  } = mergeOptions(fixed);
  const settings = [
    toKeyData(`${baseUrl}`),
    toKeyData(headersToRecord(headers), inHeaders),
    toKeyData(queryToRecord(query), inQuery),
    toKeyData(params, inParams),
    toKeyData(credentials),
  ];
  const name = redactUrl(`${baseUrl}`) + fingerprint(settings);
  const isOpaque = fixed.length < layers.length || middleware || onRequest || fetch;
  if (!queryClient && !isOpaque) return name;

  const place = queryClient ?? registers;
  const register = registers.get(place) ?? { names: new WeakMap(), counts: new Map() };
  registers.set(place, register);
  if (!register.names.has(api)) {
    const earlier = register.counts.get(name) ?? 0;
    register.counts.set(name, earlier + 1);
    register.names.set(api, earlier ? `${name}/${earlier + 1}` : name);
  }
  return register.names.get(api)!;
}
