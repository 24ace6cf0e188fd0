import assert from "node:assert/strict";
import { BASE_PATH, FOUND, IDS, isAuthorizedGet, QUERY, REPLIES } from "./everyday-call.ts";
import { fetchClients, nodeClients, type GetUser } from "./everyday-clients.ts";
import { isUser, USER } from "./payloads.ts";
import type { Operation, Workload } from "./workload-types.ts";

/** Shows that a client does all of the work, before it is timed. */
async function checkedOperation(contender: string, getUser: GetUser): Promise<Operation> {
  assert.deepEqual(await getUser(IDS.found, QUERY), USER, `${contender} gave a wrong user`);
  await assert.rejects(getUser(IDS.missing, QUERY), `${contender} does not check the status`);
  await assert.rejects(getUser(IDS.malformed, QUERY), `${contender} does not validate`);
  return async () => isUser(await getUser(IDS.found, QUERY));
}

function replyTo(request: Request, origin: string): typeof FOUND {
  const { method, url, headers } = request;
  const authorization = headers.get("authorization");
  const reply = url.startsWith(origin) && REPLIES[url.slice(origin.length)];
  if (reply && isAuthorizedGet(method, authorization)) return reply;
  throw new Error(`unexpected request: ${method} ${url}, with authorization ${authorization}`);
}

export const everyday: Workload = {
  inFlight: 16,
  contenders: [...Object.keys(fetchClients), ...Object.keys(nodeClients)],
  nodeContenders: Object.keys(nodeClients),
  async load(contender, url) {
    if (contender in nodeClients)
      globalThis.fetch = () => Promise.reject(new Error(`${contender} went through fetch`));
    const load = fetchClients[contender] ?? nodeClients[contender]!;
    return checkedOperation(contender, await load(url + BASE_PATH, false));
  },
};

export const everydayCanned: Workload = {
  inFlight: 16,
  contenders: Object.keys(fetchClients),
  async load(contender, url) {
    // Reading a request costs more than some clients do, so only the untimed calls are read.
    let isChecking = true;
    globalThis.fetch = async (input, init) => {
      const { status, text } = isChecking ? replyTo(new Request(input, init), url) : FOUND;
      return new Response(text, { status, headers: { "content-type": "application/json" } });
    };
    const getUser = await fetchClients[contender]!(url + BASE_PATH, true);
    const operation = await checkedOperation(contender, getUser);
    isChecking = false;
    return operation;
  },
};
