import { join } from "node:path";
import { describe } from "vitest";
import { proxySuite } from "../../support/proxy-suite.ts";
import { root } from "../../support/run.ts";

const tool = (path) => join(import.meta.dirname, "node_modules", path);
const UNDICI = {
  "7.19.2": tool("undici-floor"),
  7: join(root, "node_modules/undici"),
  8: tool("undici8"),
};

describe.each([
  [20, "7.19.2"],
  [22, "8"],
  [24, "7"],
  [24, "8"],
])("Node %i with undici %s", (major, version) => {
  const node = tool(`node${major}/bin/node`);
  proxySuite({ node, undici: UNDICI[version], hasProxyFlag: major >= 22 });
});
