import { join } from "node:path";
import * as v from "valibot";
import { expect, test } from "vitest";
import { documentWith, generated, inJson } from "../support/generate.ts";
import { roundTrip } from "../integration/corpus/round-trip.ts";

const pet = { type: "object", properties: { name: { type: "string" } }, required: ["name"] };
const tags = { type: "array", items: { type: "string" }, minItems: 2 };
const document = documentWith(
  {},
  {
    "/pets": {
      post: {
        parameters: [{ name: "tags", in: "query", required: true, explode: false, schema: tags }],
        requestBody: inJson(pet),
        responses: { 200: inJson(pet) },
      },
      put: { requestBody: inJson({ type: "integer", minimum: 2, maximum: 1 }) },
    },
  },
);

test("the corpus check counts operations, and finds what is refused or changed", async () => {
  const { folder, module } = await generated(document);
  const run = (damage) =>
    roundTrip(join(folder, "api.json"), {
      ...module.endpoints,
      "POST /pets": { ...module.endpoints["POST /pets"], ...damage },
    });
  expect(await run({})).toMatchObject({ exercised: 1, unsampled: 1, faults: [] });
  for (const [damage, fault] of [
    [{ body: v.never() }, "its request is refused"],
    [{ body: v.object({}) }, "request.json.name was"],
    [{ styles: {} }, "request.query"],
    [{ responses: { 200: v.never() } }, "its 200 is refused"],
    [{ responses: { 200: v.object({}) } }, "its 200.name was"],
  ])
    expect((await run(damage)).faults).toEqual([expect.stringContaining(fault)]);
});
