import type { OutgoingRequest } from "../../client/send/middleware.ts";
import { membersOf, namesIn } from "./fields.ts";

/** Names such as `Authorization`, `Cookie`, `X-Api-Key` and `X-Tenant-Id`. */
const IDENTIFYING_NAME =
  /auth|cookie|token|key|secret|passw|credential|session|signature|jwt|assertion|user(?!-agent)|account|tenant/;

/** The headers that tell who is asking are in the key, so they part replies whatever `Vary` says. */
export function keyOf({ url, credentials, redirect, headers }: OutgoingRequest): string {
  const identity = [...headers].filter(([name]) => IDENTIFYING_NAME.test(name));
  return JSON.stringify([url.replace(/#.*/s, ""), credentials, redirect, ...identity]);
}

/** In these lists, case and the space around a member or its weight mean nothing. */
const TOKEN_LISTS = ["accept-language", "accept-encoding", "accept-charset"];

function normalize(name: string, value: string | null): string | null {
  if (value === null || !TOKEN_LISTS.includes(name)) return value;
  // The order stays, since servers go by it among equal weights.
  return membersOf(value.toLowerCase().replace(/\s/g, "")).join();
}

/** What a request has for each header that a reply's `Vary` names. */
export function selectionOf(reply: Headers, request: Headers): string {
  // A server can list a name that `Headers.get` would throw at.
  const values = new Map(request);
  const names = namesIn(reply.get("vary"));
  return JSON.stringify(names.map((name) => normalize(name, values.get(name) ?? null)));
}
