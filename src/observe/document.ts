import { isDeepStrictEqual } from "node:util";
import type { Replies, Routes } from "./routes.ts";
import { typesOf, type Shape } from "./shape.ts";
import { parametersOf, UNNAMED, withDefaultNames } from "./spellings.ts";

/**
 * Raise it with any change to what is written, and go on reading every earlier one.
 * Format 2 added `x-surefetch-only-null` and `x-surefetch-unnamed`.
 *
 * The paths of a file of format 1 keep their names, since your code may use them. If it has two
 * spellings of one endpoint, both stay and both learn from each reply; remove the one that you do
 * not use. If it took a key such as `image_48` for an id, the field is added and the object stays a
 * record until you remove that path.
 */
const FORMAT = 2;
const FORMAT_FIELD = "x-surefetch-format";
const MEDIA_TYPE = "application/json";

/** What a file holds. `head` is all but the paths, which is the user's to edit. */
export interface Observed {
  head: object;
  format: number;
  routes: Routes;
  /** Whether it holds something that its format states wrongly. */
  isOutdated: boolean;
}

interface Schema {
  type?: string | string[] | undefined;
  items?: Schema | undefined;
  properties?: Record<string, Schema> | undefined;
  required?: string[] | undefined;
  additionalProperties?: Schema | undefined;
  "x-surefetch-record"?: true | undefined;
  "x-surefetch-only-null"?: true;
}

interface Operation {
  responses?: Record<string, { content?: Record<string, { schema: Schema }> }>;
}

type PathItem = Record<string, Operation> & {
  parameters?: { name: string; "x-surefetch-unnamed"?: true }[];
};

const byName = <T>(entries: Iterable<[string, T]>): [string, T][] =>
  [...entries].sort(([a], [b]) => (a < b ? -1 : 1));

function toSchema(shape: Shape | undefined, format: number): Schema | undefined {
  const types = typesOf(shape ?? {});
  if (!shape || !types.length) return undefined;
  // Null says nothing of the value that it stands in for, so no type is claimed.
  if (format > 1 && shape.null && types.length === 1) return { "x-surefetch-only-null": true };
  const fields = byName(shape.object?.fields ?? []);
  const required = fields.filter(([, field]) => field.isRequired).map(([name]) => name);
  return {
    type: types.length > 1 ? types : types[0],
    items: toSchema(shape.array, format),
    properties: fields.length
      ? Object.fromEntries(
          fields.map(([name, field]) => [name, toSchema(field.shape, format) ?? {}]),
        )
      : undefined,
    required: required.length ? required : undefined,
    additionalProperties: toSchema(shape.object?.rest, format),
    "x-surefetch-record": (shape.object && !shape.object.fields) || undefined,
  };
}

function toShape(schema: Schema = {}): Shape {
  if (schema["x-surefetch-only-null"]) return { null: true };
  const shape: Shape = {};
  for (const type of [schema.type ?? []].flat()) {
    if (type === "array") shape.array = toShape(schema.items);
    else if (type === "object") {
      const fields = Object.entries(schema.properties ?? {}).map(
        ([name, inner]) =>
          [name, { shape: toShape(inner), isRequired: !!schema.required?.includes(name) }] as const,
      );
      shape.object = {
        fields: schema["x-surefetch-record"] ? undefined : new Map(fields),
        rest: toShape(schema.additionalProperties),
      };
    } else if (type === "null" || type === "boolean" || type === "number" || type === "string")
      shape[type] = true;
  }
  return shape;
}

function toPathItem(template: string, replies: Replies, format: number): object {
  const parameters = [...new Set(parametersOf(withDefaultNames(template)))].map((parameter) => ({
    name: parameter.slice(1, -1),
    in: "path",
    required: true,
    schema: { type: ["number", "string"] },
    "x-surefetch-unnamed": (format > 1 && !template.includes(parameter)) || undefined,
  }));
  const operations: Record<string, { responses: Record<string, object> }> = {};
  for (const [reply, shape] of byName(replies)) {
    const [method = "", status = ""] = reply.toLowerCase().split(" ");
    (operations[method] ??= { responses: {} }).responses[status] = {
      description: "Observed",
      content: /^20[45]$/.test(status)
        ? undefined
        : { [MEDIA_TYPE]: { schema: toSchema(shape, format) } },
    };
  }
  return { parameters: parameters.length ? parameters : undefined, ...operations };
}

const toPaths = (routes: Routes, format: number): object =>
  Object.fromEntries(
    byName(
      [...routes].map(([template, replies]) => [
        withDefaultNames(template),
        toPathItem(template, replies, format),
      ]),
    ),
  );

/** A file keeps its format while that can say it all, so that earlier versions can share it. */
const fitsFormat = (routes: Routes, format: number): boolean =>
  format === FORMAT ||
  JSON.stringify(toPaths(routes, format)) === JSON.stringify(toPaths(routes, FORMAT));

/** The file's text. All is sorted, so that it depends on the shapes alone. */
export function toText({ head, format, routes }: Observed): string {
  const document = {
    ...head,
    [FORMAT_FIELD]: fitsFormat(routes, format) ? format : FORMAT,
    paths: toPaths(routes, FORMAT),
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}

function toRoute(path: string, { parameters = [], ...operations }: PathItem): [string, Replies] {
  const template = parameters
    .filter((parameter) => parameter["x-surefetch-unnamed"])
    .reduce((text, { name }) => text.replace(`{${name}}`, UNNAMED), path);
  const replies = new Map<string, Shape>();
  for (const [method, { responses = {} }] of Object.entries(operations)) {
    for (const [status, { content }] of Object.entries(responses)) {
      replies.set(
        `${method.toUpperCase()} ${status}`,
        content ? toShape(content[MEDIA_TYPE]?.schema) : { null: true },
      );
    }
  }
  return [template, replies];
}

/** Reads a file's text. Throws for one that could not be written back with nothing lost. */
export function fromText(text: string): Observed {
  if (!text.trim())
    return {
      head: { openapi: "3.1.0", info: { title: "Observed API", version: "0" } },
      format: FORMAT,
      routes: new Map(),
      isOutdated: false,
    };
  const { paths = {}, ...head } = JSON.parse(text) as {
    paths?: Record<string, PathItem>;
    [FORMAT_FIELD]?: unknown;
  };
  const format = head[FORMAT_FIELD];
  if (format !== 1 && format !== FORMAT)
    throw new Error(
      format === undefined
        ? "surefetch did not write it"
        : `its format is ${JSON.stringify(format)}, and this version reads up to ${FORMAT}`,
    );
  const routes: Routes = new Map(Object.entries(paths).map(([path, item]) => toRoute(path, item)));
  const rewritten = JSON.parse(JSON.stringify(toPaths(routes, format))) as typeof paths;
  const edited = Object.keys(paths).find(
    (path) => !isDeepStrictEqual(rewritten[path], paths[path]),
  );
  if (edited !== undefined)
    throw new Error(`${edited} has edits that would be lost; undo them, or remove that path`);
  return { head, format, routes, isOutdated: !fitsFormat(routes, format) };
}
