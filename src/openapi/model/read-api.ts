import type { Warn } from "../input-error.ts";
import { asText, compareText } from "../json.ts";
import type { Document } from "../read/load-document.ts";
import type { EndpointModel, OperationContext } from "./endpoint-model.ts";
import { findOperations, upgradeOperation, type Operation } from "./find-operations.ts";
import { Names, toFunctionNames } from "./names.ts";
import { readRequest } from "./read-request.ts";
import { readResponses } from "./read-responses.ts";
import { readDoc } from "./read-scalars.ts";
import { readSchema } from "./read-schema.ts";
import { readSecurity, type Security } from "./read-security.ts";
import { readServers, warnOfServers, type Server } from "./read-servers.ts";
import { Schemas } from "./schemas.ts";
import { selectOperations, type Filters } from "./select-operations.ts";
import type { Definition, Shape } from "./shape.ts";

/** All that is to be written. */
export interface ApiModel {
  endpoints: EndpointModel[];
  definitions: Definition[];
  names: Names;
  /** The name of each endpoint's function, by its key. */
  functionNames: Map<string, string>;
  servers: Server[];
  security: Security[];
}

const isShort = (shape: Shape): boolean =>
  shape.kind === "array"
    ? isShort(shape.items)
    : !/^(object|tuple|union|intersection)$/.test(shape.kind);

const keyOf = ({ method, path }: Operation): string => `${method} ${path}`;

/** Names each operation by its id, or else by its method and path. */
function nameOperations(operations: readonly Operation[]): Map<string, string> {
  const names = new Names();
  const sorted = operations.toSorted((a, b) => compareText(keyOf(a), keyOf(b)));
  return new Map(
    sorted.map((each) => [
      keyOf(each),
      names.claim(
        asText(each.value["operationId"]) ||
          `${each.method.toLowerCase()} ${each.path.replaceAll("{", " by ")}`,
      ),
    ]),
  );
}

/** Reads a document's operations, or those that the filters select, and the schemas to go with them. */
export function readApi(
  document: Document,
  filters: Filters,
  warn: Warn,
  strictTypes = false,
): ApiModel {
  const schemas = new Schemas(document, warn, strictTypes);
  const all = findOperations(document, warn);
  const operationNames = nameOperations(all);
  const servers = readServers(document, all);
  if (!filters.include.length && !filters.exclude.length) schemas.useAll();

  const endpoints = selectOperations(all, filters, document.at).map((written) => {
    const operation = document.isSwagger ? upgradeOperation(document, written, warn) : written;
    const key = keyOf(operation);
    const context: OperationContext = {
      document,
      schemas,
      operation,
      read(schema, at) {
        const shape = readSchema(schema, at, schemas);
        schemas.readPending();
        return shape;
      },
      name: (shape, suffix, use) =>
        isShort(shape)
          ? shape
          : schemas.define(`${operationNames.get(key)} ${suffix}`, shape, use, operation.at),
    };
    const endpoint: EndpointModel = {
      key,
      doc: readDoc(operation.value),
      input: {},
      styles: {},
      responses: [],
      events: [],
    };
    readRequest(context, endpoint);
    readResponses(context, endpoint);
    warnOfServers(written, servers, warn);
    return endpoint;
  });
  schemas.finish();
  return {
    endpoints,
    definitions: schemas.definitions,
    names: schemas.names,
    functionNames: toFunctionNames(operationNames),
    servers,
    security: readSecurity(document, warn),
  };
}
