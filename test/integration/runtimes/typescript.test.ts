import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { corpus, hasCorpus } from "../../support/corpus.ts";
import { project } from "../../support/generate.ts";
import { root, runNode } from "../../support/run.ts";

const typeTests = readdirSync(join(root, "test"))
  .filter((name) => !name.includes(".") && name !== "integration")
  .flatMap((folder) =>
    readdirSync(join(root, "test", folder)).map((name) => join(root, "test", folder, name)),
  )
  .filter((path) => path.endsWith(".test-d.ts"));

// The other entries' declarations import their peers', which have needs of their own.
const entries = ["", "/api", "/stream", "/middleware", "/node", "/observe"]
  .map((entry, index) => `export * as entry${index} from "surefetch${entry}";`)
  .join("\n");

describe.runIf(hasCorpus).each(["5.4", "5", "6", "7"])("TypeScript %s", (version) => {
  test.each([
    ["bundler", "the DOM"],
    ["bundler", "Node's types"],
    ["nodenext", "the DOM"],
    ["nodenext", "Node's types"],
  ])("under %s, with %s alone", async (moduleResolution, platform) => {
    const { folder, generate } = project({ "entries.ts": entries, "entries.cts": entries });
    await generate(join(corpus, "redocly-cafe/openapi.yaml"));
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: "es2022",
      moduleResolution,
      module: moduleResolution === "bundler" ? "preserve" : "nodenext",
      ...(platform === "the DOM"
        ? { lib: ["es2022", "dom", "dom.iterable"], types: [] }
        : { lib: ["es2022"], types: ["node"] }),
    };
    async function complaintsOf(files, skipLibCheck) {
      writeFileSync(
        join(folder, "tsconfig.json"),
        JSON.stringify({ compilerOptions: { ...compilerOptions, skipLibCheck }, files }),
      );
      const { code, stdout, stderr } = await runNode([
        join(import.meta.dirname, `node_modules/typescript${version}/bin/tsc`),
        "-p",
        folder,
      ]);
      return code ? stdout + stderr || "it failed" : "";
    }
    expect(await complaintsOf(["entries.ts", "entries.cts"], false)).toBe("");
    expect(await complaintsOf([...typeTests, "api.ts"], true)).toBe("");
  });
});
