import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished, test } from "vitest";
import { expectToMakeCalls, installInto } from "../../support/install.ts";
import { root } from "../../support/run.ts";

// `pnpm check:package` installs the tarball.
test("npm installs it from Git, for import and require", async () => {
  const cwd = mkdtempSync(join(tmpdir(), "surefetch-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  await installInto(cwd, `git+${pathToFileURL(root)}`);
  await expectToMakeCalls(cwd);
});
