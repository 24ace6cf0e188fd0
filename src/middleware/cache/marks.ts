import { withoutQuery, type Address, type Target } from "./address.ts";

// A store cannot be searched, so an invalidation deletes nothing. It writes a random mark under its
// target's name, and an entry counts only while the marks above it are as they were when it was
// asked for. No write depends on a read, so two processes cannot undo each other's invalidations.

const under = (path: string): string => `under ${path.replace(/\/+$/, "")}`;

export const MARK_OF_EVERYTHING = "under ";

export const markOfResource = (resource: string): string => `resource ${resource}`;

/** It may cover more than the target does. A pattern has no name, and so covers everything. */
export function markOf(target: Target): string {
  if ("resource" in target) return markOfResource(target.resource);
  return "under" in target ? under(withoutQuery(target.under)) : MARK_OF_EVERYTHING;
}

/** The names of all the marks that can drop an address. */
export function marksAbove({ resource, names }: Pick<Address, "resource" | "names">): string[] {
  const marks = new Set([MARK_OF_EVERYTHING, markOfResource(resource)]);
  for (const path of new Set(names.map(withoutQuery))) {
    for (let end = path.indexOf("/"); end >= 0; end = path.indexOf("/", end + 1)) {
      marks.add(under(path.slice(0, end)));
    }
    marks.add(under(path));
  }
  return [...marks];
}

/** The marks that every reader of a URL checks, whatever its route and base URL. */
export const marksAlwaysAbove = ({ resource }: Address): string[] =>
  marksAbove({ resource, names: [resource, resource.replace(/^\w+:\/\/[^/]*/, "")] });
