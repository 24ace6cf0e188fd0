import { isFormData } from "../client/serialize/body-kinds.ts";
import { tagOf } from "../pipeline/serialize/body-kinds.ts";

/** Pairs as a record, in which a name that repeats has an array. */
export function groupPairs<Value>(
  pairs: Iterable<[string, Value]>,
): Record<string, Value | Value[]> {
  const groups = new Map<string, Value[]>();
  for (const [name, value] of pairs) groups.set(name, [...(groups.get(name) ?? []), value]);
  return Object.fromEntries(
    [...groups].map(([name, values]) => [name, values.length > 1 ? values : values[0]!]),
  );
}

function parseText(text: string, type: string): unknown {
  if (/urlencoded/i.test(type)) return groupPairs(new URLSearchParams(text));
  try {
    return /json/i.test(type) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

/** A request's body, as a server would parse it. */
export async function readRequestBody(body: RequestInit["body"], type: string): Promise<unknown> {
  if (body == null) return undefined;
  if (typeof body === "string") return parseText(body, type);
  if (isFormData(body)) return groupPairs(body);
  if (tagOf(body) === "URLSearchParams") return groupPairs(new URLSearchParams(`${body}`));
  const holder = new Response(body, type ? { headers: { "content-type": type } } : {});
  const ownType = holder.headers.get("content-type") ?? "";
  if (/^multipart\/form-data/i.test(ownType)) return groupPairs(await holder.formData());
  if (/^text\/|json|urlencoded/i.test(ownType)) return parseText(await holder.text(), ownType);
  return new Uint8Array(await holder.arrayBuffer());
}
