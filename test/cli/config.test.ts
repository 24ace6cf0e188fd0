import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { command, documentWith, project } from "../support/generate.ts";
import { root, runNode, start } from "../support/run.ts";
import { json, serve } from "../support/server.ts";

const operation = (operationId, tag) => ({ operationId, tags: [tag], responses: { 204: {} } });
const document = documentWith(
  {},
  {
    "/pets": { get: operation("listPets", "pets"), post: operation("addPet", "pets") },
    "/pets/{id}": { get: operation("getPet", "pets"), delete: operation("pets", "admin") },
    "/admin/pets/ids": { get: operation("listIds", "admin") },
  },
);
const keysIn = (module) => module.match(/(?<=")[A-Z]+ \/[^"]*(?=": )/g);

function configured(config, name = "surefetch.config.json") {
  const made = project({ "api.json": document, [name]: config });
  const run = (flags = [], env) =>
    runNode([command, "generate", ...flags], { cwd: made.folder, env: { ...process.env, ...env } });
  return { ...made, run, read: (file) => readFileSync(join(made.folder, file), "utf8") };
}

const isValid = new Ajv().compile(
  JSON.parse(readFileSync(join(root, "dist/cli/config.schema.json"))),
);

describe("a config file", () => {
  test("makes each of its documents, by the defaults at its top, and checks them", async () => {
    const config = {
      input: "../api.json",
      typesOnly: true,
      documents: [
        { out: "a.ts", include: ["addPet"] },
        { out: "b.ts", exclude: ["pets"], typesOnly: false },
      ],
    };
    expect(isValid(config)).toBe(true);
    const { run, read, write } = configured(config, "app/config.json");
    const flags = ["--config", "app/config.json"];
    expect((await run(flags)).code).toBe(0);
    expect(read("app/a.ts").split("\n")[1]).toBe(
      '// Generated with --types-only --include "addPet"',
    );
    expect(keysIn(read("app/b.ts"))).toHaveLength(2);
    expect((await run([...flags, "--check"])).code).toBe(0);
    write("app/a.ts", `${read("app/a.ts")}\n`);
    expect(await run([...flags, "--check"])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("b.ts is up to date"),
    });
  });

  test("takes a header's secret from the environment, and does not record it", async () => {
    const { url, requests } = await serve(json(document));
    const { run, output } = configured({
      input: url,
      out: "api.ts",
      headers: { authorization: "Bearer ${TOKEN}" },
    });
    await run([], { TOKEN: "hunter2" });
    expect(requests[0].headers.authorization).toBe("Bearer hunter2");
    expect(output()).not.toContain("hunter2");
  });

  test("is followed by --watch", async () => {
    const config = { input: "api.json", out: "api.ts" };
    const { folder, write, output } = configured(config);
    const watcher = await start(process.execPath, [command, "generate", "--watch"], /Wrote/, {
      cwd: folder,
    });
    onTestFinished(() => watcher.stop());
    write("surefetch.config.json", { ...config, include: ["addPet"] });
    await vi.waitFor(() => expect(keysIn(output())).toEqual(["POST /pets"]), 15_000);
  });

  const good = { input: "api.json", out: "api.ts" };
  test.each([
    [{ out: "b.ts", lenint: true }, "lenint: there is no such key", false],
    [{ out: "b.ts", include: "pets" }, "include: it must be a list of strings", false],
    [{}, "out: it is missing", false],
    [{ out: "./api.ts" }, "out: another document is written there too", true],
    [{ out: "b.ts", input: "none.json" }, "input: there is no file none.json", true],
    [
      { out: "b.ts", headers: { key: "${UNSET_KEY}" } },
      "headers.key: the environment variable UNSET_KEY",
      true,
    ],
  ])("with the document %j names the key, and writes nothing", async (bad, words, fitsSchema) => {
    const config = { documents: [good, { input: "api.json", ...bad }] };
    const { run, output } = configured(config);
    const { code, stderr } = await run();
    expect(stderr).toContain(`surefetch.config.json: documents[1].${words}`);
    expect([code, output(), isValid(config)]).toEqual([1, undefined, fitsSchema]);
  });

  test("that is not JSON is named with its line", async () =>
    expect((await configured('{\n"out": }').run()).stderr).toContain("surefetch.config.json:"));

  test("takes no flag that shapes a module", async () => {
    const { run, folder } = configured(good);
    expect(await run(["--lenient"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--lenient belongs in"),
    });
    expect(existsSync(join(folder, "api.ts"))).toBe(false);
  });
});

test.each([
  [
    ["--include", "pets"],
    ["GET /pets", "POST /pets", "GET /pets/{id}"],
  ],
  [["--include", "get /pets"], ["GET /pets"]],
  [
    ["--include", "list*"],
    ["GET /pets", "GET /admin/pets/ids"],
  ],
  [["--include", "/*/*", "--exclude", "DELETE /**"], ["GET /pets/{id}"]],
  [["--exclude", "/pets/**"], ["GET /admin/pets/ids"]],
])("the filters %j keep %j", async (flags, keys) => {
  const { output } = await project({ "api.json": document }).generate("api.json", ...flags);
  expect(keysIn(output.replace(/^\/\/.*/gm, "")).toSorted()).toEqual(keys.toSorted());
});

test("--check with other flags names the module's own, and takes a module that records none", async () => {
  const { generate, write } = project({ "api.json": document });
  const { output } = await generate("api.json", "--functions");
  const { stderr } = await generate("api.json", "--check");
  expect(stderr).toContain("was generated with --functions");
  expect(stderr).not.toContain("without --check");
  write("api.ts", output.replace(/\/\/ Generated with .*\n/, ""));
  expect((await generate("api.json", "--check", "--functions")).code).toBe(0);
});
