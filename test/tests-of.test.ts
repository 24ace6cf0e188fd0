import { expect, test } from "vitest";
import { testsOf } from "../scripts/tests-of.ts";

test.each([
  ["src/stream/paginate.ts", ["test/stream/paginate.test.ts"]],
  ["src/pipeline/timeout/deadline.ts", ["test/pipeline/deadline.test.ts"]],
  ["src/index.ts", ["test/surface.test.ts"]],
  ["test/result/result.test-d.ts", ["test/result/result.test-d.ts"]],
  ["test/support/server.ts", []],
])("the quick loop runs, for %s, %j", (path, tests) => expect(testsOf(path)).toEqual(tests));

test("a source file that no test is named for gets its whole folder", () =>
  expect(testsOf("src/result/awaitable.ts")).toContain("test/result/chain-result.test.ts"));
