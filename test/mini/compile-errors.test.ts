import { expect, test } from "vitest";
import { complaints, project } from "../support/generate.ts";

const usage = `
import { defineCall, parseJson, pipe, send, serialize, validate } from "surefetch/mini";
const bare = defineCall("GET", pipe(serialize, send, parseJson));
bare("/", { retry: 1 });
pipe(send, serialize);
pipe(serialize, send, validate, parseJson);
`;

test("an option with no stage, or a stage out of order, gets one short error that names it", () => {
  const messages = complaints(project({ "api.ts": "export {};" }), usage).map((complaint) =>
    // Each starts with a piece of the source.
    complaint.replace(/^.*?: (?=[A-Z])/s, ""),
  );
  expect(messages).toEqual([
    expect.stringContaining("'retry' does not exist"),
    expect.stringContaining("Type 'Response' is not assignable to type 'string'"),
    expect.stringContaining("'value' is missing in type 'Response'"),
  ]);
  for (const message of messages) expect(message.length).toBeLessThan(300);
});
