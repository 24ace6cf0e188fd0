import type { Security } from "../model/read-security.ts";
import type { Server } from "../model/read-servers.ts";
import { ownType } from "./expression.ts";
import { docComment, list, literal, propertyKey, PURE } from "./syntax.ts";

const writeTexts = (texts: object): string =>
  list(
    "{",
    Object.entries(texts).flatMap(([name, text]) =>
      typeof text === "string" ? [`${name}: ${literal(text)}`] : [],
    ),
    "}",
  );

export const writeServers = (servers: readonly Server[]): string =>
  `/** Where the API is served. Give one's \`url\` as \`baseUrl\`. */
export const servers = ${list("[", servers.map(writeTexts), "]")} as const;`;

export function writeAuthorize(security: readonly Security[], annotate: boolean): string {
  const schemes = security.map(
    ({ name, scheme, doc }) => `${docComment(doc)}${propertyKey(name)}: ${writeTexts(scheme)}`,
  );
  // Being all literals, the table reads as a type too.
  const table = list("{", schemes, "}");
  const type = `(credentials: ${ownType(`Credentials<${table}>`)}) => ${ownType("SecurityOptions")}`;
  return `/** Turns credentials into client options: \`api.extend(authorize({ … }))\`. */
export const authorize${annotate ? `: ${type}` : ""} = ${PURE}defineSecurity(${table});`;
}
