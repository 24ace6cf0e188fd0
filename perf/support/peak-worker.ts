import { readFileSync, writeFileSync } from "node:fs";
import { clients } from "./clients.ts";
import { usersIn } from "./payloads.ts";
import { answerWith } from "./processes.ts";
import { settledHeap } from "./report.ts";

// Linux can reset the high-water mark. Elsewhere, start-up's own peak may hide the call's.
const isLinux = process.platform === "linux";
const resetPeak = (): unknown => isLinux && writeFileSync("/proc/self/clear_refs", "5");
const readPeak = (): number =>
  1024 *
  (isLinux
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))![1])
    : process.resourceUsage().maxRSS);

// Answers with how far one 10 MB call takes the process's resident memory above its level at rest.
answerWith(async ({ url, contender }: { url: string; contender: string }) => {
  const client = await clients[contender]!(false);
  for (let call = 0; call < 500; call++) await client.get(`${url}/small`);
  // The HTTP parser is compiled in the background, and that memory takes a moment to be returned.
  await new Promise((resolve) => setTimeout(resolve, 1000));
  await settledHeap();
  resetPeak();
  const before = process.memoryUsage.rss();
  const users = (await client.get(`${url}/10mb`)) as unknown[];
  if (users.length !== usersIn(10)) throw new Error(`${contender} gave a wrong answer`);
  return readPeak() - before;
});
