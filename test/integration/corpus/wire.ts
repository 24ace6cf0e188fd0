// What OpenAPI says that a value looks like on the wire. This shares no code with the client.

export const isScalar = (value) => value !== null && typeof value !== "object";

export const isRecord = (value) => !!value && typeof value === "object" && !Array.isArray(value);

/** The items of a list, or the keys and values of a record in turn. */
const itemsOf = (value) => (isRecord(value) ? Object.entries(value).flat() : [value].flat());

/** No style says how to write null, what is empty, or what is nested. */
const isFlat = (value) => itemsOf(value).length > 0 && itemsOf(value).every(isScalar);

/** A value in the `simple` style, or `undefined` if it has no such form. */
export const simpleText = (value) => (isFlat(value) ? itemsOf(value).join(",") : undefined);

const deepPairs = (name, value) =>
  isScalar(value)
    ? [[name, `${value}`]]
    : value && Object.keys(value).length
      ? Object.entries(value).flatMap(([key, inner]) => deepPairs(`${name}[${key}]`, inner))
      : [undefined];

/** The names and texts of a field in a query or a form, or `undefined` if it has no such form. */
export function pairsOf(name, value, { style = "form", explode = style === "form" }) {
  if (style === "deepObject") {
    const pairs = deepPairs(name, value);
    return pairs.includes(undefined) ? undefined : pairs;
  }
  if (!isFlat(value)) return undefined;
  if (!explode) {
    const delimiter = { spaceDelimited: " ", pipeDelimited: "|" }[style] ?? ",";
    return [[name, itemsOf(value).join(delimiter)]];
  }
  return isRecord(value)
    ? Object.entries(value).map(([key, inner]) => [key, `${inner}`])
    : itemsOf(value).map((item) => [name, `${item}`]);
}

/** The same for a field of a form's body, where a record with no style goes as JSON. */
export function fieldPairsOf(name, value, encoding = {}) {
  if ("style" in encoding || "explode" in encoding) return pairsOf(name, value, encoding);
  const isJson = /json/.test(encoding.contentType) && typeof value !== "string";
  return isJson || isRecord(value) ? [[name, JSON.stringify(value)]] : pairsOf(name, value, {});
}

/** Fields may come in any order, but the items of one may not. */
export const byName = (pairs) => [...pairs].sort(([a], [b]) => (a < b ? -1 : +(a > b)));

/** The forms that a body is offered in, with the one that a typed client would choose first. */
export function formsOf(content) {
  const kinds = [
    ["json", /^application\/json$/],
    ["json", /[/+]json\s*(;|$)/i],
    ["urlencoded", /^application\/x-www-form-urlencoded/i],
    ["multipart", /^multipart\/form-data/i],
    ["text", /^text\/(?!event-stream)|(xml|yaml)\s*(;|$)/i],
    ["other", /./],
  ];
  return Object.entries(content ?? {})
    .map(([type, media]) => {
      // Server frameworks write a wildcard where they send JSON.
      const isStructured = media?.schema && media.schema.type !== "string";
      const sent = /^(\*|application)\/\*$/.test(type) && isStructured ? "application/json" : type;
      const rank = kinds.findIndex(([, pattern]) => pattern.test(sent));
      return { ...media, type: sent, kind: kinds[rank][0], rank: rank + (sent === type ? 0 : 1.5) };
    })
    .sort((a, b) => a.rank - b.rank);
}
