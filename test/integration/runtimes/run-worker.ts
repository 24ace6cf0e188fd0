import { buildSync } from "esbuild";
import { Miniflare } from "miniflare";
import { onTestFinished } from "vitest";
import { root } from "../../support/run.ts";

/** Runs a module on workerd for one test. Gives the function that posts it JSON and reads its answer. */
export function runWorker(contents) {
  const stdin = { contents, resolveDir: root };
  const { outputFiles } = buildSync({ stdin, bundle: true, format: "esm", write: false });
  const worker = new Miniflare({
    modules: true,
    script: outputFiles[0].text,
    compatibilityDate: "2026-01-01",
    cf: false,
    host: "127.0.0.1",
    port: 0,
  });
  onTestFinished(() => worker.dispose());
  return async (order) => {
    const init = { method: "POST", body: JSON.stringify(order) };
    return (await worker.dispatchFetch("http://localhost/", init)).json();
  };
}
