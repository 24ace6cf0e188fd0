import { inspect } from "node:util";
import { build } from "esbuild";
import { err, ok } from "surefetch";
import { expect, test } from "vitest";

const PRINTED = [
  "Ok { ok: true, value: 1, error: null }",
  "Err { ok: false, value: null, error: 'no' }",
];

test("a Result prints as Ok or Err", () => {
  expect([inspect(ok(1)), inspect(err("no"))]).toEqual(PRINTED);
});

test.each([{ minify: true }, { keepNames: true }, { minify: true, keepNames: true }])(
  "it prints the same when bundled with %o",
  async (options) => {
    const { outputFiles } = await build({
      stdin: { contents: 'export { err, ok } from "surefetch";', resolveDir: import.meta.dirname },
      bundle: true,
      format: "iife",
      globalName: "bundled",
      write: false,
      ...options,
    });
    const bundled = new Function(`${outputFiles[0].text}; return bundled;`)();
    expect([inspect(bundled.ok(1)), inspect(bundled.err("no"))]).toEqual(PRINTED);
  },
);
