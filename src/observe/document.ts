import { isDeepStrictEqual } from "node:util";
import { typesOf, type Shape } from "./shape.ts";

/** Raise it with any change to what is written, and go on reading every earlier one. */
const FORMAT = 1;
const FORMAT_FIELD = "x-surefetch-format";
const MEDIA_TYPE = "application/json";

/** Shapes by `"GET /users/{id} 200"`. */
export type Replies = Map<string, Shape>;

/** What a file holds. `head` is all but the paths, which is the user's to edit. */
export interface Observed {
  head: object;
  replies: Replies;
}

interface Schema {
  type?: string | string[] | undefined;
  items?: Schema | undefined;
  properties?: Record<string, Schema> | undefined;
  required?: string[] | undefined;
  additionalProperties?: Schema | undefined;
  "x-surefetch-record"?: true | undefined;
}

type Paths = Record<
  string,
  Record<string, { responses?: Record<string, { content?: Record<string, { schema: Schema }> }> }>
>;

const byName = <T>(entries: Iterable<[string, T]>): [string, T][] =>
  [...entries].sort(([a], [b]) => (a < b ? -1 : 1));

function toSchema(shape: Shape | undefined): Schema | undefined {
  const types = typesOf(shape ?? {});
  if (!shape || !types.length) return undefined;
  const fields = byName(shape.object?.fields ?? []);
  const required = fields.filter(([, field]) => field.isRequired).map(([name]) => name);
  return {
    type: types.length > 1 ? types : types[0],
    items: toSchema(shape.array),
    properties: fields.length
      ? Object.fromEntries(fields.map(([name, field]) => [name, toSchema(field.shape) ?? {}]))
      : undefined,
    required: required.length ? required : undefined,
    additionalProperties: toSchema(shape.object?.rest),
    "x-surefetch-record": (shape.object && !shape.object.fields) || undefined,
  };
}

function toShape(schema: Schema = {}): Shape {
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

function toPaths(replies: Replies): object {
  const paths = new Map<string, Record<string, unknown>>();
  for (const [id, shape] of byName(replies)) {
    const [, method, path, status] = /^(\S+) (.*) (\d+)$/s.exec(id) as string[] as [
      string,
      string,
      string,
      string,
    ];
    const parameters = [...new Set(path.match(/(?<={)[^}]+(?=})/g))].map((name) => ({
      name,
      in: "path",
      required: true,
      schema: { type: ["number", "string"] },
    }));
    const item = paths.get(path) ?? { parameters: parameters.length ? parameters : undefined };
    const operation = (item[method.toLowerCase()] ??= { responses: {} }) as {
      responses: Record<string, unknown>;
    };
    operation.responses[status] = {
      description: "Observed",
      content: /^20[45]$/.test(status) ? undefined : { [MEDIA_TYPE]: { schema: toSchema(shape) } },
    };
    paths.set(path, item);
  }
  return Object.fromEntries(byName(paths));
}

/** The file's text. All is sorted, so that it depends on the shapes alone. */
export const toText = ({ head, replies }: Observed): string =>
  `${JSON.stringify({ ...head, paths: toPaths(replies) }, null, 2)}\n`;

/** Reads a file's text. Throws for one that could not be written back with nothing lost. */
export function fromText(text: string): Observed {
  if (!text.trim())
    return {
      head: {
        openapi: "3.1.0",
        info: { title: "Observed API", version: "0" },
        [FORMAT_FIELD]: FORMAT,
      },
      replies: new Map(),
    };
  const { paths = {}, ...head } = JSON.parse(text) as { paths?: Paths; [FORMAT_FIELD]?: unknown };
  const format = head[FORMAT_FIELD];
  if (format !== FORMAT)
    throw new Error(
      format === undefined
        ? "surefetch did not write it"
        : `its format is ${JSON.stringify(format)}, and this version reads ${FORMAT}`,
    );
  const replies: Replies = new Map();
  for (const [path, item] of Object.entries(paths)) {
    for (const [method, { responses = {} }] of Object.entries(item)) {
      for (const [status, { content }] of Object.entries(responses)) {
        replies.set(
          `${method.toUpperCase()} ${path} ${status}`,
          content ? toShape(content[MEDIA_TYPE]?.schema) : { null: true },
        );
      }
    }
  }
  const rewritten = JSON.parse(JSON.stringify(toPaths(replies))) as Paths;
  const edited = Object.keys(paths).find(
    (path) => !isDeepStrictEqual(rewritten[path], paths[path]),
  );
  if (edited !== undefined)
    throw new Error(`${edited} has edits that would be lost; undo them, or remove that path`);
  return { head, replies };
}
