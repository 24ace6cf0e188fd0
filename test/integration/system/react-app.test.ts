import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../support/browser.ts";
import { root, start } from "../../support/run.ts";

test("the React example works in Chromium", async () => {
  const app = await start(
    process.execPath,
    ["--import", "tsx", "examples/react-app/start.ts"],
    /http:\S+/,
  );
  onTestFinished(() => app.stop());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1100, height: 900 }, locale: "en-US" });
  const crashes = [];
  page.on("pageerror", (error) => crashes.push(error));
  const rows = () => page.locator("main section li").allTextContents();
  const click = (name) => page.getByRole("button", { name, exact: true }).click();
  const add = async (title) => {
    await page.getByLabel("Title").fill(title);
    await click("Add");
    await page.locator(".unsaved").waitFor();
    await page.locator(".unsaved").waitFor({ state: "detached" });
  };

  await page.goto(app.match[0]);
  await click("Next");
  await expect.poll(rows).toEqual(["Buy stamps", "Oil the bike"]);
  await click("Previous");

  await add("Call home");
  const saved = await rows();
  expect(saved[0]).toBe("Call home");
  await add("Fix the gate");
  expect(await rows()).toEqual(saved);
  await page.getByText("That is already on the list").waitFor();

  await page.getByText("GET /api/report failed: 503 Service Unavailable").waitFor();
  await page.getByText('["surefetch","todos",null,"GET /todos",{"query":{"page":2}}]').waitFor();
  await page.screenshot({ path: join(root, ".scratch/react-app.png") });
  expect(crashes).toEqual([]);
});
