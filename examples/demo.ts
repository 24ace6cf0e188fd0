import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { chainResult, createClient } from "surefetch";
import { defineCall, ok, parseJson, pipe, send, serialize, validate } from "surefetch/mini";
import { withRetry, withTimeout, type SerializedRequest } from "surefetch/mini";
import * as v from "valibot";

let isBusy = true;
const server = createServer((request, response) => {
  if (request.url === "/slow") return;
  if (request.url === "/busy" && isBusy) {
    isBusy = false;
    response.writeHead(429, { "retry-after": "1" }).end();
  } else response.end(JSON.stringify({ id: request.url === "/odd" ? "one" : 1, name: "Ada" }));
});
await once(server.listen(0, "127.0.0.1"), "listening");

const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const { getJson } = createClient({ baseUrl });
const User = v.object({ id: v.number(), name: v.string() });

console.log("A success, validated by valibot");
const [user, err] = await getJson("/users/{id}", { params: { id: 1 }, schema: User });
console.log("  ", err ? err.message : user);

console.log("A 429, retried after its Retry-After");
const patient = await getJson("/busy", {
  onRetry: (error, { delay }) => console.log(`   ${error.message}; waiting ${delay} ms`),
});
console.log("  ", patient.ok ? patient.value : patient.error.message);

console.log("A timeout");
const [, timeout] = await getJson("/slow", { timeout: 200 });
console.log(`   ${timeout}`);

console.log("A schema mismatch");
const [, mismatch] = await getJson("/odd", { schema: User });
console.log(`   ${mismatch}`);

console.log("A chainResult pipeline");
const greeting = await chainResult(getJson("/users/1", { schema: User }))
  .andThen(({ id }) => getJson("/users/{id}", { params: { id }, schema: User }))
  .map(({ name }) => `Hello, ${name}`)
  .toValueOr("Hello, stranger");
console.log(`   ${greeting}`);

console.log("The same retried and validated call, through stages composed by hand");
function logTry(request: SerializedRequest, { attempts }: { attempts: number }) {
  console.log(`   try ${attempts}: ${request.method} ${request.url}`);
  return ok(request);
}
const getByHand = defineCall(
  "GET",
  pipe(serialize, withTimeout(withRetry(pipe(logTry, send, parseJson, validate)))),
);
isBusy = true;
const composed = await getByHand(`${baseUrl}/busy`, { schema: User });
console.log("  ", composed.ok ? composed.value : composed.error.message);

server.closeAllConnections();
server.close();
