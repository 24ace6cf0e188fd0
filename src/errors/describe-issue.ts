import type { StandardSchemaV1 } from "@standard-schema/spec";
import { messageOf } from "../result/to-error.ts";

/** Gives `response.items[2].id: expected number`. */
export const describeIssue = (target: string, issue: unknown): string => {
  for (const segment of (issue as StandardSchemaV1.Issue | undefined)?.path ?? []) {
    const key = (segment as StandardSchemaV1.PathSegment).key ?? segment;
    target += typeof key === "number" ? `[${key}]` : `.${String(key)}`;
  }
  return `${target}: ${messageOf(issue)}`;
};
