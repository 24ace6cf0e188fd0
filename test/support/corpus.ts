import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.ts";

/** The public OpenAPI documents, which are not part of the repository. */
export const corpus = join(root, "../shared/data/openapi");
export const hasCorpus = existsSync(corpus);
