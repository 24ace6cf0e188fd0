import type { AllOptions } from "../client/options.ts";
import { joinQueries } from "../client/serialize/build-url.ts";
import { holdsFile } from "../client/serialize/encode-form.ts";
import { encodeQuery, fieldsOf, isIterable } from "../client/serialize/encode-query.ts";
import { headerMap } from "../client/serialize/headers.ts";
import { isOpaque, toPlainValue, toText } from "../client/serialize/plain-value.ts";
import { isObject, tagOf } from "../pipeline/serialize/body-kinds.ts";
import type { InputValues } from "./check-input.ts";
import { isFileBody } from "./content-types.ts";
import { encodeExactJson } from "./encode-exact-json.ts";
import { inOrder, withPartTypes } from "./encode-multipart.ts";
import type { Endpoint, ParameterStyle } from "./endpoint.ts";

type Styles = Readonly<Record<string, ParameterStyle>> | undefined;

const DELIMITERS: Record<string, string> = { comma: ",", space: " ", pipe: "|" };

/** What is opaque stays whole, for the pipeline to send or refuse. */
const isContainer = (value: unknown): value is object => isObject(value) && !isOpaque(value);

/** The items of a list, or the keys and values of a record in turn. */
const itemsOf = (value: object, name: string): string[] =>
  (Array.isArray(value)
    ? value
    : Object.entries(value).flatMap((entry) => (entry[1] === undefined ? [] : entry))
  ).map((item) => toText(item, name));

const mapFields = (record: object, change: (value: unknown, name: string) => unknown): object =>
  Object.fromEntries(
    (tagOf(record) === "Map" ? fieldsOf(record, "a Map") : Object.entries(record)).map(
      ([name, value]) => [name, change(value, name)],
    ),
  );

/** Lists become records, so that their items are written `a[0]=b`. */
function withIndexes(value: unknown, name: string): unknown {
  const plain = toPlainValue(value, name);
  return isContainer(plain) ? mapFields(plain, withIndexes) : plain;
}

const isRecord = (value: unknown): value is object =>
  isContainer(value) && !isIterable(value) && !("toJSON" in value);

const hasFields = (value: unknown): value is object => isRecord(value) || tagOf(value) === "Map";

const hasOnlyScalars = (record: object): boolean =>
  Object.values(record).every((value) => typeof value !== "object");

/** Gives each field that has a style, or is to have `fallback`, as one text. */
const joinFields = (record: unknown, styles: Styles, fallback?: ParameterStyle): unknown =>
  (styles ? hasFields(record) : isRecord(record) && !hasOnlyScalars(record))
    ? mapFields(record as object, (value, name) => {
        const style = styles?.[name] ?? fallback;
        if (style === "json") return encodeExactJson(value, name);
        const delimiter = DELIMITERS[style!];
        if (!delimiter) return value instanceof Date ? toText(value, name) : value;
        const plain = toPlainValue(value, name);
        return isContainer(plain) ? itemsOf(plain, name).join(delimiter) : plain;
      })
    : record;

/** Drops each `null`, but for those inside a field that goes as JSON, which can say it. */
const withoutNulls = (record: object, styles?: Styles): object =>
  mapFields(record, (value, name) =>
    value !== null && styles?.[name] === "json" ? value : dropNulls(value),
  );

function dropNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((item) => item !== null).map(dropNulls);
  return hasFields(value) ? withoutNulls(value) : (value ?? undefined);
}

// `&`, `+`, `#` and brackets stay escaped, or a value could end itself or change its meaning.
const RESERVED = /%(?:2[14789ACF]|3[ABDF]|40|7E|25(?=[\dA-Fa-f]{2}))/g;

/** Undoes the escapes in each value that `allowReserved` waives. */
const withReserved = (pairs: string, keepsCommas: boolean): string =>
  pairs.replace(/=[^&]*/g, (value) =>
    value.replace(RESERVED, (escape) =>
      keepsCommas && escape === "%2C" ? escape : decodeURIComponent(escape),
    ),
  );

function encodeStyled(
  record: object,
  styles: Styles,
  encodeOthers: (record: {}) => unknown,
  allowReserved?: readonly string[],
): string {
  if (!hasFields(record)) return `${encodeOthers(record)}`;
  const pieces: string[] = [];
  const others = mapFields(record, (value, name) => {
    const style = styles?.[name];
    const isWaived = allowReserved?.includes(name);
    if (!(style || isWaived) || value === undefined) return value;
    const plain = toPlainValue(value, name);
    // A comma within an item is encoded, and so differs from those between the items.
    const isJoined = style === "comma" && isContainer(plain);
    let piece: string;
    if (isJoined) {
      piece = `${encodeURIComponent(name)}=${itemsOf(plain, name).map(encodeURIComponent)}`;
    } else {
      const field = joinFields({ [name]: value }, styles) as object;
      const spread = style === "form" && isRecord(plain) ? plain : field;
      piece = encodeQuery(
        style === "deepObject" ? mapFields(field, withIndexes) : spread,
      ).replaceAll("+", "%20");
    }
    pieces.push(isWaived ? withReserved(piece, isJoined) : piece);
    return undefined;
  });
  return joinQueries([...pieces, `${encodeOthers(others)}`]);
}

/** The params and headers that the caller gave are among the options already. */
const ifChanged = (value: unknown, given: unknown): unknown =>
  value === given ? undefined : value;

const goesAsMultipart = ({ bodyAs, fileTypes }: Endpoint, body: unknown): boolean =>
  fileTypes
    ? !isFileBody(body) &&
      (bodyAs === "multipart" ||
        (fileTypes.includes("multipart/form-data") && holdsFile(body, "body")))
    : bodyAs === "multipart";

/** Adds a multipart body to the other options. */
function withForm(
  options: AllOptions,
  { styles, partOrder, partTypes }: Endpoint,
  body: unknown,
): AllOptions {
  const joined = joinFields(body, styles?.body);
  if (!hasFields(joined)) return { ...options, form: joined } as AllOptions;
  const form = partOrder ? inOrder(joined, partOrder) : joined;
  const laidOut = partTypes && withPartTypes(form, partTypes);
  if (!laidOut) return { ...options, form } as AllOptions;
  // No other content type would name the boundary.
  const headers = {
    ...Object.fromEntries(headerMap(options.headers)),
    "content-type": laidOut.type,
  };
  return { ...options, headers, body: laidOut } as AllOptions;
}

/** Turns a call's checked input into options, in the way that its endpoint says it travels. */
export function encodeInput(
  endpoint: Endpoint,
  { params, query, headers, body }: InputValues,
  { serializeQuery = encodeQuery }: AllOptions,
  given: InputValues,
): AllOptions {
  const { bodyAs, nullAs, allowReserved, styles = {} } = endpoint;
  const isMultipart = goesAsMultipart(endpoint, body);
  const isUrlencoded = bodyAs === "urlencoded" && hasFields(body);
  const options = {
    params: ifChanged(
      isRecord(params) ? joinFields(params, styles.params, "comma") : params,
      given.params,
    ),
    headers: ifChanged(joinFields(headers, styles.headers, "comma"), given.headers),
    query,
    serializeQuery:
      (styles.query || allowReserved) &&
      ((merged: object) => encodeStyled(merged, styles.query, serializeQuery, allowReserved)),
    body: isMultipart
      ? undefined
      : isUrlencoded
        ? encodeStyled(
            nullAs === "absent" ? withoutNulls(body, styles.body) : body,
            styles.body,
            encodeQuery,
          )
        : body,
  } as AllOptions;
  return isMultipart ? withForm(options, endpoint, body) : options;
}
