import type { Warn } from "../input-error.ts";
import { asList, asNode, asText, type Node } from "../json.ts";
import type { Document } from "../read/load-document.ts";
import type { Operation } from "./find-operations.ts";

/**
 * One entry of `servers`.
 *
 * A relative URL stays relative.
 */
export interface Server {
  /** With the default of each variable in place. */
  url: string;
  /** The URL as it was written, where it has variables. */
  template: string | undefined;
  description: string | undefined;
}

function readServer({ url, variables, description }: Node): Server[] {
  if (typeof url !== "string") return [];
  const filled = url.replace(/\{([^{}]*)\}/g, (written, name: string) => {
    const value = asNode(asNode(variables)[name])["default"];
    return typeof value === "string" || typeof value === "number" ? `${value}` : written;
  });
  return [
    { url: filled, template: filled === url ? undefined : url, description: asText(description) },
  ];
}

const readList = (servers: unknown): Server[] => asList(servers).map(asNode).flatMap(readServer);

function readSwaggerServers(root: Node): Server[] {
  const host = asText(root["host"]);
  const basePath = asText(root["basePath"])?.replace(/^\/?/, "/");
  const schemes = asList(root["schemes"]);
  // Most users take the first, which should not send their credentials in the clear.
  const offered = ["https", "http"].filter((scheme) => schemes.includes(scheme));
  const urls = host
    ? (offered.length ? offered : ["https"]).map((each) => `${each}://${host}${basePath ?? ""}`)
    : [basePath];
  return urls.flatMap((url) => readServer({ url }));
}

function ownServers({ value, pathItem }: Operation): Server[] {
  const own = readList(value["servers"]);
  return own.length ? own : readList(pathItem.value["servers"]);
}

const addressOf = ({ url }: Server): string => url.replace(/\/$/, "");

/** The document's servers. Where it names them only on operations, those that most of them have. */
export function readServers(document: Document, operations: readonly Operation[]): Server[] {
  if (document.isSwagger) return readSwaggerServers(document.root);
  const listed = readList(document.root["servers"]);
  if (listed.length) return listed;
  const tallies = new Map<string, { servers: Server[]; count: number }>();
  let commonest = { servers: listed, count: 0 };
  for (const servers of operations.map(ownServers)) {
    const address = servers[0] ? addressOf(servers[0]) : "";
    const tally = tallies.get(address) ?? { servers, count: 0 };
    tallies.set(address, tally);
    if (++tally.count > commonest.count) commonest = tally;
  }
  return commonest.servers;
}

/** Warns of an operation that the first of the document's servers does not serve. */
export function warnOfServers(operation: Operation, [main]: readonly Server[], warn: Warn): void {
  const own = ownServers(operation).map(addressOf);
  if (own.length && !own.includes(main ? addressOf(main) : ""))
    warn(operation.at, "it has servers of its own; give its calls their own baseUrl");
}
