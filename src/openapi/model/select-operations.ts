import { isUnder } from "../../http/is-under.ts";
import { InputError } from "../input-error.ts";
import { asList, asText } from "../json.ts";
import type { Operation } from "./find-operations.ts";

/** Which operations to keep. With no `include`, that is all but those in `exclude`. */
export interface Filters {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

type Test = (operation: Operation) => boolean;

const tagsOf = ({ value }: Operation): string[] => asList(value["tags"]).map(String);
const idsOf = ({ value }: Operation): string[] => [asText(value["operationId"]) ?? []].flat();

/** In a path, `*` stays within a segment, and `/**` is any number of segments, even none. */
function globToRegExp(glob: string, isPath: boolean): RegExp {
  const wildcards: Record<string, string> = {
    "/**": "(/.*)?",
    "**": ".*",
    "*": isPath ? "[^/]*" : ".*",
  };
  const source = glob.replace(/\/\*\*(?=\/|$)|\*\*?|\W/g, (part) => wildcards[part] ?? `\\${part}`);
  return new RegExp(`^${source}$`, "s");
}

/** The ways to read a filter. The first that matches counts, so a tag is never taken for more. */
function readingsOf(filter: string): Test[] {
  const [, method, path] = /^(?:([a-z]+|\*) +)?(\/.*)$/is.exec(filter) ?? [];
  const glob = globToRegExp(path ?? filter, !!path);
  const hasMethod: Test = (operation) =>
    !method || method === "*" || method.toUpperCase() === operation.method;
  return [
    (operation) =>
      tagsOf(operation).includes(filter) || (filter === path && isUnder(operation.path, path)),
    (operation) => idsOf(operation).includes(filter),
    path
      ? (operation) => hasMethod(operation) && glob.test(operation.path)
      : (operation) => [...tagsOf(operation), ...idsOf(operation)].some((name) => glob.test(name)),
  ];
}

/** Throws for a filter that matches nothing, since it is then most likely misspelt. */
export function selectOperations(
  operations: Operation[],
  filters: Filters,
  at: string,
): Operation[] {
  const tags = new Set(operations.flatMap(tagsOf));
  function toTest(flag: keyof Filters): Test {
    const tests = filters[flag]
      .flatMap((each) => (tags.has(each) ? [each] : each.split(",").map((part) => part.trim())))
      .map((filter) => {
        const test = readingsOf(filter).find((reading) => operations.some(reading));
        if (test) return test;
        const known = tags.size ? `The tags are ${[...tags].join(", ")}` : "There are no tags";
        throw new InputError(
          `${at.slice(0, -1)}: --${flag} "${filter}" matches no tag, path or operationId. ${known}`,
        );
      });
    return (operation) => tests.some((test) => test(operation));
  }
  const [isIncluded, isExcluded] = [toTest("include"), toTest("exclude")];
  return operations.filter(
    (operation) => (!filters.include.length || isIncluded(operation)) && !isExcluded(operation),
  );
}
