import { join } from "node:path";
import { createApi } from "surefetch/api";
import { expect, onTestFinished, test } from "vitest";
import { project } from "../../support/generate.ts";
import { corpus, hasCorpus } from "../../support/corpus.ts";
import { start } from "../../support/run.ts";

const prism = join(import.meta.dirname, "node_modules/@stoplight/prism-cli/dist/index.js");

/** A generated client, and Prism serving the same document and validating each request. */
async function clientFor(name, headers) {
  const document = join(corpus, name);
  const { generate, load } = project();
  expect((await generate(document)).code).toBe(0);
  const server = await start(
    process.execPath,
    [prism, "mock", "--host", "127.0.0.1", "--port", "0", "--errors", document],
    /listening on (http:\S+\d)/,
  );
  onTestFinished(() => server.stop());
  return createApi((await load()).endpoints, { baseUrl: server.match[1], headers, retry: 0 });
}

const outcomeOf = ({ ok, error }) => (ok ? "ok" : `${error.message} ${error.body}`);

async function expectAllOk(api, calls) {
  for (const [key, input] of Object.entries(calls))
    expect([key, outcomeOf(await api.call(key, input))]).toEqual([key, "ok"]);
}

test.runIf(hasCorpus)("the pet store: JSON, query lists, headers and a binary body", async () => {
  const api = await clientFor("swagger-petstore.yaml", { authorization: "Bearer t", api_key: "k" });
  await expectAllOk(api, {
    "POST /pet": { body: { name: "Rex", photoUrls: [], status: "sold" } },
    "GET /pet/findByTags": { query: { tags: ["a b", "c"] } },
    "GET /pet/{petId}": { params: { petId: 7 } },
    "DELETE /pet/{petId}": { params: { petId: 7 }, headers: { api_key: "k" } },
    "POST /pet/{petId}/uploadImage": { params: { petId: 7 }, body: new Blob(["png"]) },
    "GET /store/inventory": {},
    "POST /user/createWithList": { body: [{ username: "a" }] },
  });
  // Prism does refuse: this is a request that our own check would have stopped.
  const wrong = { body: { name: 1 } };
  expect((await api.post("/pet", wrong)).error.name).toBe("ValidationError");
  expect((await api.post("/pet", { ...wrong, validate: false })).error.status).toBe(422);
});

test.runIf(hasCorpus)("the museum: allOf, 204 and an image", async () => {
  const api = await clientFor("redocly-museum.yaml", { authorization: `Basic ${btoa("a:b")}` });
  const eventId = "dad4bce8-f5cb-4078-a211-995864315e39";
  await expectAllOk(api, {
    "GET /museum-hours": { query: { startDate: "2026-01-01", limit: 3 } },
    "POST /special-events": {
      body: { name: "n", location: "l", eventDescription: "d", dates: ["2026-01-01"], price: 1 },
    },
    "DELETE /special-events/{eventId}": { params: { eventId } },
    "POST /tickets": {
      body: { ticketType: "general", ticketDate: "2026-01-01", email: "a@example.com" },
    },
  });
  expect(
    (await api.get("/tickets/{ticketId}/qr", { params: { ticketId: eventId } })).value,
  ).toBeInstanceOf(Blob);
});

test.runIf(hasCorpus)("an urlencoded body, and Swagger 2.0", async () => {
  await expectAllOk(await clientFor("oai-uspto.yaml"), {
    "POST /{dataset}/{version}/records": {
      params: { dataset: "d", version: "v1" },
      body: { criteria: "a:b & c", rows: 2 },
    },
  });
  await expectAllOk(await clientFor("oai-petstore-swagger2.json"), {
    "GET /pets": { query: { limit: 2 } },
  });
});
