import { once } from "node:events";
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { createApi } from "surefetch/api";
import { findOperations, upgradeOperation } from "../../../src/openapi/model/find-operations.ts";
import { loadDocument } from "../../../src/openapi/read/load-document.ts";
import { createExchanges } from "./exchanges.ts";
import { byName } from "./wire.ts";

const ignore = () => {};

const show = (value) => `${JSON.stringify(value)}`.slice(0, 200);

/** Where two values first differ, or `undefined`. */
function difference(sent, arrived, at) {
  if (isDeepStrictEqual(sent, arrived)) return undefined;
  const areContainers = [sent, arrived].every((each) => each && typeof each === "object");
  for (const key of areContainers ? Object.keys({ ...sent, ...arrived }) : []) {
    const inner = difference(sent[key], arrived[key], `${at}.${key}`);
    if (inner) return inner;
  }
  return `${at} was ${show(sent)} and arrived as ${show(arrived)}`;
}

/** A request as the server saw it, in the form of `expected`. */
async function decode({ method, url, headers, bytes }, expected) {
  const [path, query] = url.split(/\?(.*)/s);
  const seen = {
    method,
    path: decodeURIComponent(path),
    query: byName(new URLSearchParams(query)),
    headers: Object.fromEntries(Object.keys(expected.headers).map((name) => [name, headers[name]])),
  };
  if ("text" in expected) seen.text = `${bytes}`;
  if ("json" in expected && /json/i.test(headers["content-type"])) seen.json = JSON.parse(bytes);
  if ("fields" in expected) {
    const form = bytes.length ? await new Response(bytes, { headers }).formData() : [];
    seen.fields = byName(
      await Promise.all([...form].map(async ([name, part]) => [name, await plain(part)])),
    );
  }
  return seen;
}

const plain = (value) => (value instanceof Blob ? value.text() : value);

async function findFault(result, seen, expected, reply) {
  if (!seen) return `its request is refused: ${result.error?.message}`;
  const changed = difference(expected, await decode(seen, expected), "request");
  if (changed) return changed;
  if (reply.status < 300 ? !result.ok : result.error?.name !== "HttpError")
    return `its ${reply.status} is refused: ${result.error?.message}`;
  if (reply.text === undefined) return undefined;
  const isJson = "value" in reply;
  const arrived = result.ok ? await plain(result.value) : result.error[isJson ? "data" : "body"];
  return difference(isJson ? reply.value : reply.text, arrived, `its ${reply.status}`);
}

/**
 * Calls each operation of a document through its generated `endpoints`, once for each reply that it
 * declares, on a loopback server. `faults` has whatever valid value was refused or changed.
 */
export async function roundTrip(file, endpoints) {
  const document = await loadDocument(
    { root: pathToFileURL(file), bundle: false, headers: [] },
    ignore,
  );
  const { makeRequest, makeReplies } = createExchanges(document);
  let reply;
  let seen;
  const server = createServer({ maxHeaderSize: 2 ** 20 }, async (request, response) => {
    const { method, url, headers } = request;
    seen = { method, url, headers, bytes: Buffer.concat(await request.toArray()) };
    response.writeHead(reply.status, reply.type && { "content-type": reply.type }).end(reply.text);
  });
  // Making samples can hold the thread for longer than an idle connection would be kept.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  const baseUrl = `http://127.0.0.1:${server.address().port}`;
  const api = createApi(endpoints, { baseUrl, retry: 0, timeout: 60_000 });

  const totals = { exercised: 0, unsampled: 0, calls: 0, unsampledReplies: 0, faults: [] };
  try {
    for (const written of findOperations(document, ignore)) {
      const operation = document.isSwagger ? upgradeOperation(document, written, ignore) : written;
      const key = `${operation.method} ${operation.path}`;
      const before = totals.calls;
      for (reply of makeReplies(operation)) {
        if (!reply) totals.unsampledReplies++;
        const request = reply && makeRequest(operation);
        if (!request) continue;
        seen = undefined;
        const result = await api.call(key, { ...request.input, baseUrl });
        totals.calls++;
        const fault = await findFault(result, seen, request.expected, reply).catch(
          (thrown) => `its request cannot be read: ${thrown.message}`,
        );
        if (fault) totals.faults.push(`${key}: ${fault}`);
      }
      totals[totals.calls > before ? "exercised" : "unsampled"]++;
    }
  } finally {
    server.closeAllConnections();
    server.close();
  }
  return totals;
}
