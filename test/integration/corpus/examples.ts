import { pathToFileURL } from "node:url";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { findOperations } from "../../../src/openapi/model/find-operations.ts";
import { dereference, loadDocument } from "../../../src/openapi/read/load-document.ts";

const ignore = () => {};

/** Asks Ajv, which shares no code with the generator, what a schema has against a value. */
function judge(document, schema, value) {
  const $defs = {};
  const ids = new Map();
  function localize(node) {
    if (Array.isArray(node)) return node.map(localize);
    if (!node || typeof node !== "object") return node;
    const copy = Object.fromEntries(
      Object.entries(node).map(([key, inner]) => [key, localize(inner)]),
    );
    if (!copy.type && typeof copy.nullable === "boolean") delete copy.nullable;
    if (typeof node.$ref !== "string") return copy;
    if (!ids.has(node.$ref)) {
      ids.set(node.$ref, ids.size);
      $defs[ids.get(node.$ref)] = localize(document.follow(node.$ref, document.at).value);
    }
    return { ...copy, $ref: `#/$defs/${ids.get(node.$ref)}` };
  }
  const ajv = new (`${document.root.openapi}`.startsWith("3.1") ? Ajv2020 : Ajv)({
    strict: false,
    validateFormats: false,
    validateSchema: false,
  });
  return ajv.validate({ allOf: [localize(schema)], $defs }, value) ? undefined : ajv.errorsText();
}

/** A document's operations, and the examples of their JSON responses. */
export async function readExamples(file) {
  const document = await loadDocument(
    { root: pathToFileURL(file), bundle: false, headers: [] },
    ignore,
  );
  const open = (value) => dereference(document, value, document.at).value;
  const operations = findOperations(document, ignore);
  const examples = [];
  for (const { method, path, value: operation } of operations) {
    for (const [status, written] of Object.entries(open(operation.responses))) {
      const response = open(written);
      const content = response.content ?? {
        "application/json": {
          schema: response.schema,
          example: response.examples?.["application/json"],
        },
      };
      for (const [type, { schema, example, examples: named = {} }] of Object.entries(content)) {
        // An endpoint has one form, and plain JSON comes first.
        if (
          !schema ||
          ("application/json" in content ? type !== "application/json" : !/[/+]json/.test(type))
        )
          continue;
        const values = [
          example,
          ...Object.values(named).map((each) => open(each).value),
          open(schema).example,
          ...[open(schema).examples ?? []].flat(),
        ];
        for (const value of values.filter((each) => each !== undefined)) {
          examples.push({
            key: `${method} ${path}`,
            status,
            value,
            objection: () => judge(document, schema, value),
          });
        }
      }
    }
  }
  return { operationCount: operations.length, examples };
}
