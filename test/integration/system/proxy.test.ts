import { join } from "node:path";
import { proxySuite } from "../../support/proxy-suite.ts";
import { root } from "../../support/run.ts";

proxySuite({ node: process.execPath, undici: join(root, "node_modules/undici") });
