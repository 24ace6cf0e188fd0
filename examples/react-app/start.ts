import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const PAGE_SIZE = 4;
const titles = [
  "Water the plants",
  "Return the books",
  "Fix the gate",
  "Plan the trip",
  "Buy stamps",
  "Oil the bike",
];
const todos = titles.map((title, id) => ({ id, title }));

async function answerApi(
  request: IncomingMessage,
  url: URL,
): Promise<[status: number, body: unknown]> {
  if (url.pathname !== "/api/todos")
    return [503, { reason: "The report is always down, to show an error" }];
  if (request.method === "GET") {
    const end = Number(url.searchParams.get("page")) * PAGE_SIZE;
    return [
      200,
      { todos: todos.slice(end - PAGE_SIZE, end), pages: Math.ceil(todos.length / PAGE_SIZE) },
    ];
  }
  const { title } = (await json(request)) as { title: string };
  // Long enough to see the optimistic row.
  await sleep(1000);
  if (todos.some((todo) => todo.title === title))
    return [409, { reason: "That is already on the list" }];
  todos.unshift({ id: todos.length, title });
  return [201, todos[0]];
}

const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL("app.tsx", import.meta.url))],
  bundle: true,
  format: "esm",
  jsx: "automatic",
  write: false,
});
const page = readFileSync(new URL("index.html", import.meta.url));

const server = createServer(async (request, response) => {
  const url = new URL(request.url!, "http://localhost");
  const send = (status: number, type: string, body: string | Uint8Array): unknown =>
    response.writeHead(status, { "content-type": type }).end(body);
  if (url.pathname === "/app.js") return send(200, "text/javascript", outputFiles[0]!.contents);
  if (!url.pathname.startsWith("/api/")) return send(200, "text/html", page);
  const [status, body] = await answerApi(request, url).catch(
    () => [400, { reason: "Not JSON" }] as const,
  );
  return send(status, "application/json", JSON.stringify(body));
});
await once(server.listen(0, "127.0.0.1"), "listening");
console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port}`);
