import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { json, reply, reset, serve, silence } from "../../support/server.ts";
import { installProject } from "./project.ts";

const ROUTES = {
  "/user": json({ name: "Zoë" }),
  "/echo": (response, { body }) => reply(200, body)(response),
  "/missing": json({ why: "gone" }, 404),
  "/long": reply(200, "x".repeat(300_000)),
  "/silent": silence,
  "/reset": reset,
};

function answer(response, seen) {
  // jsdom's XMLHttpRequest keeps to CORS.
  response.setHeader("access-control-allow-origin", "*");
  response.setHeader("access-control-allow-headers", "content-type");
  return (seen.method === "OPTIONS" ? reply(204) : ROUTES[seen.url])(response, seen);
}

const specs = readdirSync(join(import.meta.dirname, "projects/jest")).filter((file) =>
  file.endsWith(".spec.js"),
);

let project;
beforeAll(async () => void (project = await installProject("jest")));
afterAll(() => project?.remove());

test.each(specs)("Jest passes %s", async (spec) => {
  const { url } = await serve(answer);
  const args = ["node_modules/jest/bin/jest.js", "--json", "--runTestsByPath", spec];
  const report = JSON.parse(await project.run("node", args, { SERVER: url }));
  expect(report.numPassedTests).toBeGreaterThan(0);
  expect(report.numPassedTests).toBe(report.numTotalTests);
});
