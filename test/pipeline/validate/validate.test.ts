import { expect, test } from "vitest";
import { checkSchema } from "../../../src/client/validate.ts";
import { thrower } from "../../support/server.ts";
import { call, frozen } from "../../support/literals.ts";

const standard = (judge) => ({ "~standard": { version: 1, vendor: "test", validate: judge } });
const value = frozen({ n: 1 });
const issues = frozen([{ message: "too small", path: ["n"] }]);
const check = (schema) => checkSchema(call, frozen(schema), value);

test("a sync schema gives its output with no promise", () => {
  expect(check(standard(({ n }) => ({ value: n + 1 }))).value).toBe(2);
  expect(check({ parse: ({ n }) => n + 1 }).value).toBe(2);
});

test("an async schema is waited for", async () => {
  expect((await check(standard(async () => ({ value: 2 })))).value).toBe(2);
  expect((await check({ parse: async () => 2 })).value).toBe(2);
});

test("the standard comes before `parse`, whose output may have a field named issues", () => {
  expect(check({ ...standard(() => ({ value: 2 })), parse: () => 3 }).value).toBe(2);
  expect(check({ parse: () => ({ issues }) }).value).toEqual({ issues });
});

test.each([
  ["returned", standard(() => ({ issues }))],
  ["resolved", standard(async () => ({ issues }))],
  ["thrown", { parse: thrower({ issues }) }],
  ["rejected", { parse: () => Promise.reject({ issues }) }],
])("issues that are %s become a ValidationError", async (_how, schema) => {
  const { error } = await check(schema);
  expect(error).toMatchObject({ name: "ValidationError", target: "response", issues, ...call });
  expect(error.body).toBe(value);
});

test("any other throw is the one issue, and the cause", () => {
  const thrown = new Error("no");
  const { error } = check({ parse: thrower(thrown) });
  expect([error.issues, error.cause]).toEqual([[thrown], thrown]);
});
