import { createClient, type FetchError } from "surefetch";
import { createApi, typed } from "surefetch/api";
import { ndjson, paginate, sse, subscribeSse, type SseEvent } from "surefetch/stream";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";

const User = v.object({ name: v.string() });
const api = createApi(
  {
    "GET /rooms/{id}": { events: { joined: User } },
    "POST /chat": { body: typed<{ prompt: string }>(), events: { message: "text" } },
  },
  {},
);

test("events are a union on type, or text", async () => {
  for await (const [event, err] of sse("/", {
    events: { joined: User, left: v.number(), note: "text" },
  })) {
    if (err) expectTypeOf(err).toEqualTypeOf<FetchError>();
    else if (event.type === "joined") expectTypeOf(event.data).toEqualTypeOf<{ name: string }>();
    else if (event.type === "note") expectTypeOf(event.data).toBeString();
    else expectTypeOf(event.data).toBeNumber();
  }
  for await (const [event, err] of sse("/"))
    if (!err) expectTypeOf(event).toEqualTypeOf<SseEvent>();
  await subscribeSse("/", {
    events: { joined: User },
    onEvent: ({ data }) => expectTypeOf(data.name).toBeString(),
  });
});

test("an endpoint types its stream", async () => {
  for await (const [event, err] of sse(api, "/rooms/{id}", {
    params: { id: 1 },
    reconnect: false,
  })) {
    if (!err) expectTypeOf(event).toEqualTypeOf<SseEvent<"joined", { name: string }>>();
  }
  await subscribeSse(api, "POST /chat", {
    body: { prompt: "" },
    onEvent: ({ data }) => expectTypeOf(data).toBeString(),
  });
  for await (const [event, err] of sse(createApi({ baseUrl: "/" }), "/any", { reconnect: false })) {
    if (!err) expectTypeOf(event).toEqualTypeOf<SseEvent>();
  }
  // @ts-expect-error no parameter
  sse(api, "/rooms/{id}");
  // @ts-expect-error not a GET
  sse(api, "/chat");
});

test("lines and pages take a schema's type, and a client's error", async () => {
  const client = createClient({ mapError: () => ({ mine: true }) });
  for await (const [user, err] of ndjson("/", { client, schema: User })) {
    if (err) expectTypeOf(err).toEqualTypeOf<{ mine: boolean }>();
    else expectTypeOf(user.name).toBeString();
  }
  for await (const page of paginate("/", { client: api, schema: User, next: ({ name }) => name })) {
    if (page.ok) expectTypeOf(page.headers).toEqualTypeOf<Headers>();
  }
  // @ts-expect-error a page has no such field
  paginate("/", { schema: User, next: (page) => page.cursor });
});

test("an endpoint types its pages and their input", async () => {
  const paged = createApi({
    "GET /users": {
      query: typed<{ team: string; after?: string }>(),
      responses: { 200: v.array(User), 404: typed<{ why: string }>() },
    },
  });
  const query = { team: "a" };
  for await (const [users, err] of paginate(paged, "/users", {
    query,
    next: (page) => page[0] && { query: { after: page[0].name } },
  })) {
    if (!err) expectTypeOf(users).toEqualTypeOf<{ name: string }[]>();
    else if (err.name === "HttpError" && err.status === 404)
      expectTypeOf(err.data?.why).toEqualTypeOf<string | undefined>();
  }
  // @ts-expect-error a misspelt query
  paginate(paged, "/users", { query: { team: "a", aftr: "b" } });
  // @ts-expect-error a misspelt cursor
  paginate(paged, "/users", { query, next: () => ({ query: { aftr: "b" } }) });
  // @ts-expect-error the query is required
  paginate(paged, "/users");
  // @ts-expect-error no such path
  paginate(paged, "/user", { query });
  paginate("/users", { client: paged, query: { anything: 1 } });
  expectTypeOf<Parameters<typeof paginate>[0]>().toEqualTypeOf<string | URL>();
});

test("a function is a schema", async () => {
  const schema = (value: unknown) => Number(value);
  for await (const [row, err] of ndjson("/", { schema })) if (!err) expectTypeOf(row).toBeNumber();
  for await (const [page, err] of paginate("/", { schema, repeatedPage: "fetch" }))
    if (!err) expectTypeOf(page).toBeNumber();
  for await (const [event, err] of sse("/", { events: { message: schema } }))
    if (!err) expectTypeOf(event.data).toBeNumber();
  expectTypeOf(paginate("/", { errorSchema: schema })).toHaveProperty("next");
  // @ts-expect-error no schema
  ndjson("/", { schema: { name: "string" } });
});
