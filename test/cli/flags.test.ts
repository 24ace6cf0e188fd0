import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  command,
  complaints,
  documentWith,
  generated,
  inJson,
  project,
  ref,
} from "../support/generate.ts";
import { root, runNode, start } from "../support/run.ts";

const giving = (name, tags) => ({
  get: { tags, description: `Gets a ${name}.`, responses: { 200: inJson(ref(name)) } },
});
const shop = documentWith(
  {
    Pet: { properties: { tag: ref("Tag") } },
    Tag: { type: "string" },
    Order: { type: "number" },
    Spare: {},
  },
  {
    "/pets/{id}": giving("Pet", ["animals"]),
    "/pets-old": giving("Order"),
    "/orders": giving("Order", ["sales"]),
  },
);

test("it ends with a summary, and --check tells whether the output is current", async () => {
  const { generate, write } = project({ "api.json": shop });
  expect(await generate("api.json", "--check")).toMatchObject({ code: 1, output: undefined });
  const { stdout, output } = await generate("api.json");
  expect(stdout).toBe("Wrote api.ts: 3 endpoints, 4 types, 0 warnings\n");
  expect(output).toContain('/** Gets a Pet. */\n  "GET /pets/{id}"');
  write("api.ts", output.replaceAll("\n", "\r\n"));
  expect((await generate("api.json", "--check")).code).toBe(0);
  write("api.json", documentWith());
  expect(await generate("api.json", "--check")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("out of date"),
    output: expect.stringContaining("Pet"),
  });
});

test("--types-only imports no valibot", async () => {
  const made = await generated(shop, "--types-only");
  expect(made.output).not.toMatch(/valibot|Schema/);
  expect([Object.keys(made.module), complaints(made)]).toEqual([["endpoints"], []]);
});

test.each([
  [["animals"], ["GET /pets/{id}"], ["PetSchema", "TagSchema"]],
  [["/pets"], ["GET /pets/{id}"], ["PetSchema", "TagSchema"]],
  [["sales", "/pets-old"], ["GET /pets-old", "GET /orders"], ["OrderSchema"]],
])("--include %j", async (include, keys, schemas) => {
  const { endpoints, ...rest } = (
    await generated(shop, ...include.flatMap((each) => ["--include", each]))
  ).module;
  expect([Object.keys(endpoints), Object.keys(rest)]).toEqual([keys, schemas]);
});

test("an --include that matches nothing is an error that lists the tags", async () => {
  expect(
    (await project({ "api.json": shop }).generate("api.json", "--include", "pets")).stderr,
  ).toContain("animals, sales");
});

test.each(["export const mine = 1;\n", ""])(
  "a file that it did not write is never overwritten (%j)",
  async (mine) => {
    expect(await project({ "api.json": shop, "api.ts": mine }).generate("api.json")).toMatchObject({
      code: 1,
      output: mine,
    });
  },
);

test("--watch waits for the file, follows its parts, and outlasts an error", async () => {
  const { folder, write, output } = project();
  const watcher = await start(
    process.execPath,
    [command, "generate", "api.json", "-o", "api.ts", "--watch"],
    /no such file/,
    { cwd: folder },
  );
  onTestFinished(() => watcher.stop());
  const until = (read, words) => vi.waitFor(() => expect(read()).toContain(words), 10_000);
  write("part.yaml", "const: first");
  write("api.json", documentWith({ A: { $ref: "part.yaml" } }));
  await until(output, '"first"');
  write("part.yaml", "const: [");
  await until(watcher.output, "part.yaml:");
  write("part.yaml", "const: second");
  await until(output, '"second"');
  expect(output()).not.toContain('"first"');
});

test("--help and --version", async () => {
  expect(await runNode([command, "--help"])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("--types-only"),
  });
  expect((await runNode([command, "--version"])).stdout.trim()).toBe(
    JSON.parse(readFileSync(join(root, "package.json"))).version,
  );
});

test.each([
  [[]],
  [["make"]],
  [["generate", "a"]],
  [["generate", "a", "-o", "a.js"]],
  [["generate", "a", "--nope"]],
  [["generate", "a", "-o", "b", "--header", "secret"]],
])("%j is a usage error", async (args) => {
  const { code, stderr } = await runNode([command, ...args]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: .*--help\n$/)]);
  expect(stderr).not.toContain("secret");
});
