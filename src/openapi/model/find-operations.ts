import { upgradeFromTwoToThree } from "@scalar/openapi-upgrader/2.0-to-3.0";
import { messageOf } from "../../result/to-error.ts";
import { InputError, type Warn } from "../input-error.ts";
import { asList, asNode, child, isNode, type Node } from "../json.ts";
import { dereference, type Document, type Located } from "../read/load-document.ts";

const METHODS = /^(get|put|post|delete|options|head|patch|trace|query)$/i;

/** An operation as the document has it. */
export interface Operation extends Located<Node> {
  method: string;
  path: string;
  pathItem: Located<Node>;
}

/** Every operation under `paths`. What looks like one and cannot be an endpoint is warned of. */
export function findOperations(document: Document, warn: Warn): Operation[] {
  const operations = new Map<string, Operation>();
  for (const section of ["paths", "x-ms-paths"]) {
    const paths = dereference(document, document.root[section], child(document.at, section));
    if (document.root[section] && !isNode(document.root[section]))
      throw new InputError(`${paths.at}: it must be a map of paths`);
    for (const [written, item] of Object.entries(paths.value)) {
      if (written.startsWith("x-")) continue;
      const pathItem = dereference(document, item, child(paths.at, written));
      if (item && !isNode(item)) warn(pathItem.at, "it is not a path item, and is left out");
      const path = written.startsWith("/") ? written : `/${written}`;
      for (const [field, value] of Object.entries(pathItem.value)) {
        const at = child(pathItem.at, field);
        const method = field.toUpperCase();
        const key = `${method} ${path}`;
        if (!METHODS.test(field)) {
          if (field === "additionalOperations" || asNode(value)["responses"])
            warn(at, "an endpoint cannot have this method, so it is left out");
        } else if (operations.has(key))
          warn(at, `${key} is declared twice, and this one is left out`);
        else operations.set(key, { ...dereference(document, value, at), method, path, pathItem });
      }
    }
  }
  for (const section of ["webhooks", "x-webhooks"]) {
    const count = Object.keys(asNode(document.root[section])).length;
    if (count)
      warn(
        child(document.at, section),
        `webhooks are calls to you, and get no endpoint (${count} here)`,
      );
  }
  return [...operations.values()];
}

/** An operation's parameters with those that it inherits from its path. Its own win. */
export function parametersOf(document: Document, operation: Operation): Located<Node>[] {
  const all = [operation.pathItem, operation].flatMap(({ value, at }) =>
    asList(value["parameters"]).map((parameter, index) =>
      dereference(document, parameter, child(at, "parameters", index)),
    ),
  );
  const identify = ({ in: place, name }: Node): string =>
    place === "body" ? place : `${place} ${place === "header" ? `${name}`.toLowerCase() : name}`;
  return [...new Map(all.map((parameter) => [identify(parameter.value), parameter])).values()];
}

/**
 * A Swagger 2 operation in the form of OpenAPI 3. Each is converted alone and with its references in
 * place, so that other files work, and `#/definitions` stays where the user knows it to be.
 */
export function upgradeOperation(document: Document, operation: Operation, warn: Warn): Operation {
  const { consumes, produces } = { ...document.root, ...operation.value };
  const parameters = parametersOf(document, operation).filter(
    ({ value, at }) =>
      value["in"] || void warn(at, "it does not say where it goes, and is left out"),
  );
  for (const { value, at } of parameters)
    if (value["collectionFormat"] === "tsv")
      warn(at, "the tsv format is not supported; pass joined text");
  const responses = Object.entries(asNode(operation.value["responses"])).map(
    ([status, response]) => [
      status,
      dereference(document, response, child(operation.at, "responses", status)).value,
    ],
  );
  // With an empty list the converter would lose the schemas.
  const typesOr = (types: unknown): unknown =>
    [types ?? []].flat().length ? [types].flat() : undefined;
  const post = {
    ...operation.value,
    consumes: typesOr(consumes),
    produces: typesOr(produces),
    parameters: parameters.map(({ value }) => withListFormat(value)),
    responses: Object.fromEntries(responses),
  };
  if (
    !post.consumes &&
    parameters.some(({ value }) => value["in"] === "formData") &&
    !parameters.some(({ value }) => value["type"] === "file")
  ) {
    post.consumes = ["application/x-www-form-urlencoded"];
  }
  try {
    const { paths } = upgradeFromTwoToThree(
      structuredClone({ swagger: "2.0", paths: { "/": { post } } }),
    );
    return {
      ...operation,
      value: asNode(asNode(asNode(paths)["/"])["post"]),
      pathItem: { ...operation.pathItem, value: {} },
    };
  } catch (thrown) {
    warn(operation.at, `it could not be converted, so its types are unknown: ${messageOf(thrown)}`);
    return { ...operation, value: {}, pathItem: { ...operation.pathItem, value: {} } };
  }
}

/** The converter forgets Swagger's default for a list in a form, and knows no tabs. */
function withListFormat(parameter: Node): Node {
  const { type, items, collectionFormat } = parameter;
  if (collectionFormat === "tsv")
    return { ...parameter, type: "string", items: undefined, default: undefined };
  const isFormList =
    parameter["in"] === "formData" && type === "array" && asNode(items)["type"] !== "file";
  return isFormList ? { collectionFormat: "csv", ...parameter } : parameter;
}
