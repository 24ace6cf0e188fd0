import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

async function freePort(): Promise<string> {
  const holder = createServer().listen(0, "127.0.0.1");
  await once(holder, "listening");
  const { port } = holder.address() as AddressInfo;
  await once(holder.close(), "close");
  return String(port);
}

/** Starts an empty redis-server on a free loopback port, for one test unless `onEnd` is given. */
export async function startRedis(onEnd: (cleanUp: () => Promise<void>) => void = onTestFinished) {
  const port = await freePort();
  const dir = await mkdtemp(join(tmpdir(), "surefetch-redis-"));
  const server = spawn(
    "redis-server",
    ["--bind", "127.0.0.1", "--port", port, "--dir", dir, "--save", ""],
    { stdio: ["ignore", "pipe", "inherit"] },
  );
  const exited = once(server, "exit");
  const stop = async () => {
    server.kill("SIGKILL");
    await exited;
  };
  onEnd(() => stop().finally(() => rm(dir, { recursive: true })));

  let log = "";
  await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => (log += text).includes("Ready to accept") && resolve(log));
    exited.then(() => reject(new Error(`redis-server ended:\n${log}`)), reject);
  });
  return {
    url: `redis://127.0.0.1:${port}`,
    port: Number(port),
    pid: server.pid,
    stop,
    /** It keeps its connections, and answers nothing until `resume`. */
    freeze: () => server.kill("SIGSTOP"),
    resume: () => server.kill("SIGCONT"),
  };
}
