import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./prepare.ts";

/** The folders of `src/` that are tested through another. */
const TESTED_IN: Record<string, string> = { hosts: "client", http: "middleware", files: "cli" };

const wordsOf = (path: string): string[] => path.replace(/\..*/, "").split(/[/-]/);

/**
 * The tests to run after a change to `path`. For a source file, those are the tests of its folder
 * whose names share the most words with its own, or the whole folder where none does.
 */
export function testsOf(path: string): string[] {
  if (path.startsWith("test/"))
    return /^test\/(?!integration).*\.test(-d)?\.ts$/.test(path) ? [path] : [];
  const [, area = "", ...rest] = path.split("/");
  const folder = `test/${TESTED_IN[area] ?? area}`;
  if (!rest.length || !existsSync(join(root, folder))) return ["test/surface.test.ts"];
  const words = wordsOf(rest.join("/"));
  const scoreOf = (test: string): number => {
    const own = wordsOf(basename(test));
    return own.filter((word) => words.includes(word)).length / own.length;
  };
  const tests = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).filter(
    (name) => name.endsWith(".test.ts"),
  );
  const best = Math.max(...tests.map(scoreOf));
  return tests.filter((test) => scoreOf(test) === best).map((test) => `${folder}/${test}`);
}
