import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { complaints, documentWith, inJson, project, ref } from "./support/generate.ts";
import { root, runNode } from "./support/run.ts";
import { json, serve } from "./support/server.ts";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(root, page), "utf8");
// A block that needs a framework names a file, as in ```ts title="app/page.ts", and is left to
// test/integration/frameworks.
const examplesOf = (page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => code);

test("every TypeScript example compiles against the build", { timeout: 120_000 }, async () => {
  const pets = documentWith(
    { Pet: {}, Status: { enum: ["new", "sold"] } },
    { "/pets/{petId}": { get: { operationId: "getPet", responses: { 200: inJson(ref("Pet")) } } } },
  );
  const made = project({
    "pets.json": {
      ...pets,
      servers: [{ url: "/" }],
      components: {
        ...pets.components,
        securitySchemes: { bearerAuth: { type: "http", scheme: "bearer" } },
      },
    },
  });
  made.write("api.gen.ts", (await made.generate("pets.json", "--functions")).output);
  const names = pages.flatMap((page) =>
    examplesOf(page).map((code, index) => {
      const name = `${page.replace(/\W/g, "-")}-${index}`;
      made.write(`${name}.ts`, `${code}\nexport {};`);
      return name;
    }),
  );
  expect(names.length).toBeGreaterThan(20);
  expect(
    complaints(made, names.map((name) => `import "./${name}.js";`).join("\n"), {
      noUnusedLocals: false,
    }),
  ).toEqual([]);
});

test("the README's examples run", async () => {
  const { url } = await serve(json({ id: 1, name: "Ada" }));
  const { folder, write } = project();
  const outputs = [];
  for (const code of examplesOf("README.md")) {
    write("example.ts", code.replaceAll("https://api.example.com", url));
    outputs.push(await runNode(["--import", "tsx", "example.ts"], { cwd: folder }));
  }
  expect(outputs).toMatchObject([{ code: 0, stdout: "Ada\nHello, Ada\n" }]);
});
