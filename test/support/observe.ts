import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { observe, observeResponse } from "surefetch/observe";
import { project } from "./generate.ts";

/** A project whose `observed.json` is being kept. */
export function observing(more = {}, files = {}) {
  const made = project(files);
  const file = join(made.folder, "observed.json");
  const options = { file, enabled: true, ...more };
  const middleware = observe(options);
  const text = async () => (
    await middleware.flush(),
    existsSync(file) ? readFileSync(file, "utf8") : undefined
  );
  const paths = async () => JSON.parse((await text()) ?? "{}").paths;
  const see = (value, path = "/a") => observeResponse(`GET ${path}`, Response.json(value), options);
  return { ...made, file, options, middleware, text, paths, see };
}
