import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { installProject } from "./project.ts";

let project;
beforeAll(async () => void (project = await installProject("eslint")));
afterAll(() => project?.remove());

const eslint = (...args) =>
  project.run("node", ["node_modules/eslint/bin/eslint.js", "calls.mts", ...args]);

test("must-use-result reports each ignored Result once, and nothing else", async () => {
  const marked = readFileSync(join(project.cwd, "calls.mts"), "utf8")
    .split("\n")
    .flatMap((text, index) => (text.endsWith("// lost") ? [index + 1] : []));
  await expect(eslint("--format", "json", "--output-file", "report.json")).rejects.toThrow(
    "failed",
  );
  const [{ messages }] = JSON.parse(readFileSync(join(project.cwd, "report.json"), "utf8"));
  expect(messages).toMatchObject(
    marked.map((line) => ({ line, ruleId: "surefetch/must-use-result", severity: 2 })),
  );
});

test("without type information, the rule says how to turn it on", () =>
  expect(eslint("--config", "untyped.config.cjs")).rejects.toThrow(
    "set parserOptions.projectService to true",
  ));

test("the config fits ESLint's own types", async () =>
  expect(await project.run("node", ["node_modules/typescript/bin/tsc"])).toBe(""));
