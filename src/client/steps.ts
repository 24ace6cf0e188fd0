import { parseHeaders } from "../pipeline/parse/parse.ts";
import { readBlob, readJson, readText } from "./parse/parsers.ts";
import { readAs } from "./parse/read-as.ts";
import type { Steps } from "./pipeline.ts";
import { encodeBody, encodeJsonBody } from "./serialize/encode-body.ts";

export const JSON_STEPS: Steps = { parse: readJson };
export const TEXT_STEPS: Steps = { parse: readText };
export const BLOB_STEPS: Steps = { parse: readBlob };
export const HEAD_STEPS: Steps = { parse: parseHeaders };

/** For `postJson`, `putJson` and `patchJson`, where a string is a JSON value. */
export const WRITE_STEPS: Steps = { encodeBody: encodeJsonBody, parse: readAs };

/** For `request` and `del`, where a string is sent as it is. */
export const REQUEST_STEPS: Steps = { encodeBody, parse: readAs };
