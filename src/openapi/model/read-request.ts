import type { InputPart, ParameterStyle } from "../../api/endpoint.ts";
import { splitKeyQuery } from "../../api/key-query.ts";
import { asNode, asText, child, type Node } from "../json.ts";
import { dereference } from "../read/load-document.ts";
import type { EndpointModel, OperationContext, Slot } from "./endpoint-model.ts";
import { parametersOf } from "./find-operations.ts";
import { isFileMedia, mediaOf, warnOfItems, type Media } from "./media.ts";
import { readDoc } from "./read-scalars.ts";
import { waivedBy } from "./read-schema.ts";
import { fieldsOf, partsOf, unionOf, unnamed, walk, type Field, type Shape } from "./shape.ts";

const PART_BY_PLACE = new Map<unknown, InputPart>([
  ["path", "params"],
  ["query", "query"],
  ["header", "headers"],
]);

// OpenAPI says to ignore these as parameters.
const RESERVED_HEADER = /^(accept|content-type|authorization)$/i;

const mayBe = (shape: Shape, ...kinds: Shape["kind"][]): boolean =>
  partsOf(shape).some(({ kind }) => kinds.includes(kind));

/** The style of a field in a query or a form, where it is not what surefetch does unasked. */
function formStyle(
  { style = "form", explode = style === "form" }: Node,
  shape: Shape,
): ParameterStyle | undefined {
  if (!mayBe(shape, "array", "tuple", "object", "unknown")) return undefined;
  if (style === "deepObject") return style;
  if (explode) return mayBe(shape, "object") ? "form" : undefined;
  return style === "spaceDelimited" ? "space" : style === "pipeDelimited" ? "pipe" : "comma";
}

function readParameters(context: OperationContext, endpoint: EndpointModel): void {
  const { document, operation, schemas } = context;
  const fields = new Map<InputPart, Field[]>();
  if (!Array.isArray(operation.value["parameters"] ?? []))
    schemas.warn(child(operation.at, "parameters"), "it is not a list, and is left out");
  for (const parameter of parametersOf(document, operation)) {
    const { value, at } = parameter;
    const name = `${value["name"] ?? ""}`;
    const part = PART_BY_PLACE.get(value["in"]);
    if (part === "headers" && RESERVED_HEADER.test(name)) continue;
    if (
      !part ||
      !name ||
      (part === "params" &&
        !operation.path.includes(`{${name}}`) &&
        !operation.path.includes(`/:${name}`))
    ) {
      schemas.warn(
        at,
        `the parameter "${name}" ${value["in"] === "cookie" ? "is a cookie" : "has no place in the request"}, and is left out`,
      );
      continue;
    }
    const [media] = mediaOf(document, parameter);
    // A parameter may still carry its type as in Swagger 2.
    const schema = media?.value["schema"] ?? value["schema"] ?? (value["type"] ? value : undefined);
    const declared = context.read(schema, child(media?.at ?? at, "schema"));
    // Only JSON can say null. Elsewhere a nullable parameter is one that may be left out.
    const shape =
      declared.kind === "union" && !media
        ? unionOf(declared.members.filter(({ kind }) => kind !== "null"))
        : declared;
    const isRequired = part === "params" || value["required"] === true;
    const waived = part === "params" ? [] : waivedBy(schema, at, schemas);
    fields.set(part, [
      ...(fields.get(part) ?? []),
      { name, shape, isRequired, waived, doc: readDoc({ ...asNode(schema), ...value }) },
    ]);

    if (part === "query" && value["allowReserved"] === true)
      (endpoint.allowReserved ??= []).push(name);
    const style =
      media?.kind === "json" ? "json" : part === "query" ? formStyle(value, shape) : undefined;
    if (style) (endpoint.styles[part] ??= []).push([name, style]);
    else if (
      part !== "query" &&
      (/^(label|matrix)$/.test(`${value["style"]}`) || (value["explode"] && mayBe(shape, "object")))
    ) {
      schemas.warn(
        at,
        `the style of "${name}" is not supported, and it is sent as simple and not exploded`,
      );
    }
  }
  // Undeclared, one that the path has after its `?` would be sent with its braces.
  for (const [, name] of splitKeyQuery(operation.path)[1] ?? []) {
    if ([...fields.values()].flat().some((field) => field.name === name)) continue;
    const field: Field = { name, shape: { kind: "string" }, isRequired: false, waived: [] };
    fields.set("params", [...(fields.get("params") ?? []), field]);
  }
  for (const [part, list] of fields)
    endpoint.input[part] = {
      shape: context.name({ kind: "object", fields: list }, part, "request"),
    };
}

function readFormStyles({ kind, value }: Media, shape: Shape): [string, ParameterStyle][] {
  const encodings = new Map(Object.entries(asNode(value["encoding"])));
  const fields = partsOf(shape).flatMap((part) => (part.kind === "object" ? part.fields : []));
  return [...new Map(fields.map((field) => [field.name, field.shape]))].flatMap(
    ([name, field]): [string, ParameterStyle][] => {
      const encoding = asNode(encodings.get(name));
      const hasStyle = "style" in encoding || "explode" in encoding;
      // With no style, OpenAPI has an object go as JSON. In multipart that is what happens unasked.
      const isJson = /json/.test(asText(encoding["contentType"]) ?? "")
        ? !mayBe(field, "string", "file")
        : kind === "urlencoded" && mayBe(field, "object") && !mayBe(field, "string", "literals");
      const style = hasStyle ? formStyle(encoding, field) : isJson ? "json" : undefined;
      return style ? [[name, style]] : [];
    },
  );
}

/** Whether a value of this shape can have a file inside. A form with no schema can. */
function mayHoldFile(shape: Shape): boolean {
  const reached = new Set([shape]);
  let isFound = shape.kind === "unknown";
  for (const each of reached)
    walk(each, (inner) => {
      if (inner.kind === "named") reached.add(inner.definition.shape);
      isFound ||= inner.kind === "file";
    });
  return isFound;
}

function readParts({ value }: Media, shape: Shape, endpoint: EndpointModel): void {
  const names = new Set<string>();
  const seen = new Set<Shape>();
  // Depth first, which is the order in which the document reads.
  const pending = [shape];
  for (let part; (part = pending.pop());) {
    if (seen.has(part)) continue;
    seen.add(part);
    if (part.kind === "object") for (const { name } of part.fields) names.add(name);
    else if (part.kind === "named") pending.push(part.definition.shape);
    else if ("members" in part) pending.push(...part.members.toReversed());
  }
  if (names.size > 1) endpoint.partOrder = [...names];
  const types = Object.entries(asNode(value["encoding"])).flatMap(
    ([name, encoding]): [string, string][] => {
      const type = asText(asNode(encoding)["contentType"])?.replace(/\s+/g, " ").trim();
      return type ? [[name, type]] : [];
    },
  );
  if (types.length) endpoint.partTypes = types;
}

/** Adds the forms that carry a file to a body whose usual form has fields. */
function readFileForms(
  context: OperationContext,
  others: readonly Media[],
  slot: Extract<Slot, { shape: Shape }>,
  endpoint: EndpointModel,
): void {
  const types = others
    .filter((media) => isFileMedia(context.document, media))
    .map(({ type }) => type);
  if (types.length) slot.orRaw = "bytes";
  const multipart = others.find(({ kind }) => kind === "multipart");
  const form = multipart && context.read(multipart.value["schema"], child(multipart.at, "schema"));
  if (form && endpoint.bodyAs !== "multipart") {
    // Even where it names no file: documents often leave those out, and objects are open.
    types.push("multipart/form-data");
    readParts(multipart, form, endpoint);
    if (mayHoldFile(form)) {
      // Only a definition of its own is written with files, beside a shape that is written without.
      const named = context.name({ kind: "union", members: [form] }, "multipart body", "multipart");
      slot.shape = unionOf([slot.shape, named]);
    }
    const styles = endpoint.bodyAs === "json" ? readFormStyles(multipart, form) : [];
    if (styles.length) endpoint.styles.body = styles;
  }
  if (types.length) endpoint.fileTypes = types;
}

function readBody(context: OperationContext, endpoint: EndpointModel): void {
  const { document, operation, schemas } = context;
  const body = dereference(
    document,
    operation.value["requestBody"],
    child(operation.at, "requestBody"),
  );
  const offered = mediaOf(document, body);
  const [media, ...others] = offered;
  if (!media) return;
  warnOfItems([media], schemas.warn);
  const isOptional = body.value["required"] !== true;
  const { kind, type } = media;
  const isStructured = kind === "json" || kind === "urlencoded" || kind === "multipart";
  const shape = isStructured
    ? context.read(media.value["schema"], child(media.at, "schema"))
    : undefined;

  if (operation.method === "GET" || operation.method === "HEAD") {
    if (shape?.kind !== "object" || shape.fields.length)
      schemas.warn(body.at, `fetch sends no body with a ${operation.method}, so it is left out`);
    return;
  }
  const isFile = shape && kind === "json" && unnamed(shape).kind === "file";
  endpoint.bodyAs = isStructured && !isFile ? kind : "binary";
  if (
    !type.includes("*") &&
    (endpoint.bodyAs === "binary" || (kind === "json" && type !== "application/json"))
  )
    endpoint.contentType = type;
  endpoint.input.body =
    shape && !isFile
      ? { shape: context.name(shape, "body", kind === "multipart" ? kind : "request"), isOptional }
      : { raw: "bytes", isOptional };
  const styles = shape && kind !== "json" ? readFormStyles(media, shape) : [];
  if (styles.length) endpoint.styles.body = styles;
  if (shape && kind === "multipart") readParts(media, shape, endpoint);
  if ("shape" in endpoint.input.body) readFileForms(context, others, endpoint.input.body, endpoint);
  else if (others.length)
    endpoint.fileTypes = offered
      .filter((each) => each.kind !== "multipart")
      .map((each) => each.type);
  if (
    kind === "json" &&
    shape &&
    !endpoint.fileTypes &&
    fieldsOf(shape).some((field) => field.shape.kind === "file")
  )
    schemas.warn(media.at, "JSON cannot carry a file, so its binary fields are strings");
}

/**
 * Fills in what an endpoint takes.
 *
 * In a multipart request, a `binary` string takes a `Blob`, and an object is sent as JSON text. The
 * validator also accepts a file for a string with a `contentMediaType`. The parts go in the
 * document's order, each with the content type that `encoding` gives it.
 *
 * `Authorization`, `Accept` and `Content-Type` are never an endpoint's parameters, even if the
 * document lists them. Set them as ordinary headers.
 */
export function readRequest(context: OperationContext, endpoint: EndpointModel): void {
  readParameters(context, endpoint);
  readBody(context, endpoint);
}
