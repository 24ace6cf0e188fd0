import type { Warn } from "../input-error.ts";
import { asList, asNode, isNode, type Node } from "../json.ts";

/** A schema, and all that it takes in. */
type Lineage = readonly Node[];

const valuesIn = (nodes: Lineage): unknown[] | undefined =>
  nodes.map((node) => ("const" in node ? [node["const"]] : node["enum"])).find(Array.isArray);

const typesIn = (nodes: Lineage): unknown[] | undefined =>
  nodes
    .filter((node) => node["type"])
    .map((node) => [node["type"]].flat().map((type) => (type === "integer" ? "number" : type)))[0];

function areApart(lists: readonly (unknown[] | undefined)[]): boolean {
  const all = lists.flatMap((list) => list ?? []);
  return lists.every((list) => list) && new Set(all).size === all.length;
}

/** Whether no value can fit two of the choices, by their types, their values or a tag. */
function areExclusive(
  choices: readonly Lineage[],
  lineageOf: (schema: unknown) => Lineage,
): boolean {
  if (choices.length < 2 || areApart(choices.map(typesIn)) || areApart(choices.map(valuesIn)))
    return true;
  const tagsIn = (nodes: Lineage, name: string): unknown[] | undefined =>
    valuesIn(nodes.flatMap((node) => lineageOf(asNode(node["properties"])[name])));
  return choices[0]!
    .flatMap((node) => asList(node["required"]).map(String))
    .some((name) => areApart(choices.map((nodes) => tagsIn(nodes, name))));
}

/** Warns of the rules that validators leave out by design, where a schema has one that could refuse a value. */
export function warnOfLooseRules(
  node: Node,
  lineageOf: (schema: unknown) => Lineage,
  at: string,
  warn: Warn,
): void {
  const { type, multipleOf, propertyNames: names, oneOf } = node;
  const isLimiting = {
    multipleOf: multipleOf !== undefined && !(multipleOf === 1 && type === "integer"),
    uniqueItems: node["uniqueItems"] === true,
    minProperties: !!node["minProperties"],
    maxProperties: "maxProperties" in node,
    // Every name is a string.
    propertyNames: names === false || Object.keys(asNode(names)).some((key) => key !== "type"),
  };
  for (const [keyword, limits] of Object.entries(isLimiting))
    if (limits) warn(at, `"${keyword}" is not checked`);
  for (const keyword of ["additionalProperties", "unevaluatedProperties"])
    if (node[keyword] === false)
      warn(at, `"${keyword}: false" is not checked, so other fields pass`);
  if (isNode(node["patternProperties"]) && "additionalProperties" in node)
    warn(at, "the names in its patternProperties are not checked");
  if (oneOf && !node["discriminator"] && !areExclusive(asList(oneOf).map(lineageOf), lineageOf))
    warn(at, '"oneOf" is read as "anyOf", so a value may fit several of its choices');
}
