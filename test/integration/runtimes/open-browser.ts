import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

const newHome = () => mkdtempSync(join(tmpdir(), "surefetch-browser-"));

/** Runs a browser until the test ends. Gives its output, should it end before that. */
async function runBrowser(command, args, home) {
  // In a group of its own, so that its helpers and its display end with it.
  const child = spawn(command, args, {
    detached: true,
    stdio: ["ignore", "ignore", "pipe"],
    env: { PATH: process.env.PATH, HOME: home, TMPDIR: home },
  });
  let output = "";
  child.stderr.on("data", (chunk) => (output += chunk));
  const exited = once(child, "exit");
  onTestFinished(async () => {
    if (child.pid && child.exitCode === null && !child.signalCode) {
      process.kill(-child.pid);
      await exited;
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  });
  await exited;
  return `${command} ended early: ${output}`;
}

// With no DNS, it reaches the test's servers and nothing else.
const FIREFOX_PREFERENCES = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "browser.aboutwelcome.enabled": false,
};

export function openInFirefox(url) {
  const home = newHome();
  const lines = Object.entries(FIREFOX_PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${value});\n`,
  );
  writeFileSync(join(home, "user.js"), lines.join(""));
  const command = process.env.FIREFOX ?? "firefox-esr";
  return runBrowser(command, ["--headless", "--no-remote", "--profile", home, url], home);
}

/** WebKitGTK's own small browser, which comes with Debian's webkit2gtk-driver. */
export function openInWebKit(url) {
  const browser =
    process.env.WEBKIT ??
    readdirSync("/usr/lib")
      .flatMap((folder) =>
        ["4.1", "4.0"].map((version) => `/usr/lib/${folder}/webkit2gtk-${version}/MiniBrowser`),
      )
      .find(existsSync);
  if (!browser) throw new Error("Install webkit2gtk-driver, or set WEBKIT to a MiniBrowser");
  return runBrowser("xvfb-run", ["--auto-servernum", browser, url], newHome());
}
