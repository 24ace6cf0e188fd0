import { SETTING_LIST } from "./settings.ts";

export const CONFIG_NAME = "surefetch.config.json";

/** The part of JSON Schema that a key of the config needs. */
export interface KeySchema {
  readonly description: string;
  readonly type: "string" | "boolean" | "array" | "object";
  readonly items?: object;
  readonly additionalProperties?: object;
}

/** What may be said of one document. */
export const DOCUMENT_KEYS: Record<string, KeySchema> = {
  input: { type: "string", description: "The document: a URL, or a path from this file's folder" },
  out: { type: "string", description: "The module to write, as a path from this file's folder" },
  headers: {
    type: "object",
    additionalProperties: { type: "string" },
    description: "Sent to the document's own origin. ${NAME} stands for an environment variable",
  },
  ...Object.fromEntries(
    SETTING_LIST.map(([name, { takes, description }]): [string, KeySchema] => [
      name,
      takes
        ? { type: "array", items: { type: "string" }, description }
        : { type: "boolean", description },
    ]),
  ),
};

/** The keys at the top, which describe the only document, or are the defaults of those in a list. */
export const TOP_KEYS: Record<string, KeySchema> = {
  $schema: { type: "string", description: "Where an editor finds this schema" },
  ...DOCUMENT_KEYS,
  documents: {
    type: "array",
    items: {
      type: "object",
      properties: DOCUMENT_KEYS,
      required: ["out"],
      additionalProperties: false,
    },
    description: "Several documents. The keys beside this one are their defaults",
  },
};

/** For editors. The build writes it to `dist/cli/config.schema.json`. */
export const CONFIG_SCHEMA: object = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: CONFIG_NAME,
  type: "object",
  properties: TOP_KEYS,
  additionalProperties: false,
  anyOf: [{ required: ["documents"] }, { required: ["input", "out"] }],
};
