import { createApi } from "surefetch/api";
import { paginate, sse } from "surefetch/stream";
import { expect, expectTypeOf, inject, test } from "vitest";
import { bytesOf, CSV, PNG, pngFile, valueOf, valuesOf } from "../support.ts";
import { endpoints, type Def0, type User } from "./api.gen.ts";
import { endpoints as strictEndpoints } from "./strict.gen.ts";

const baseUrl = inject("fastify");
const api = createApi(endpoints, { baseUrl });
const strict = createApi(strictEndpoints, { baseUrl });

test("a shared schema has its title as a name, beside its numbered one", async () => {
  const user: User = valueOf(await api.get("/users/{id}", { params: { id: 2 } }));
  expectTypeOf<Def0>().toEqualTypeOf<User>();
  expect(user).toEqual({ id: 2, name: "guest" });
});

test("JSON is sent", async () => {
  const user = valueOf(await api.post("/users", { body: { name: "Müller" } }));
  expect([user.id, user.name]).toEqual([3, "Müller"]);
});

test("a range of statuses has typed data", async () => {
  const [, err] = await api.post("/users", { body: { name: "guest", email: "none" } });
  expect(err?.name === "HttpError" && err.status === 400 && err.data?.message).toContain("email");
});

test("pages follow the Link header, and have the endpoint's type", async () => {
  const pages = await valuesOf(paginate(api, "/users", { query: { page: 1 } }));
  expect(pages.flat().map(({ name }) => name)).toEqual(["root", "guest"]);
  // @ts-expect-error: the query is misspelt.
  paginate(api, "/users", { query: { pgae: 1 } });
});

test("a 404 has typed data", async () => {
  const [, err] = await api.get("/users/{id}", { params: { id: 9 } });
  expect(err?.name === "HttpError" && err.status === 404 && err.data?.message).toBe("No user 9");
});

test("a 204 is a success", async () => {
  const result = await api.delete("/users/{id}", { params: { id: 1 } });
  expect(result).toMatchObject({ ok: true, status: 204 });
});

test.each(["Hello, Müller", "42"])("a JSON string may come as the bare text %s", async (text) => {
  const echo: string = valueOf(await api.get("/echo", { query: { text } }));
  expect(echo).toBe(text);
});

test("a field that is required beside an allOf is never undefined", async () => {
  expect(valueOf(await api.get("/users/me")).email).toBe("root@example.com");
  const email: string = valueOf(await strict.get("/users/me")).email;
  expect(email).toBe("root@example.com");
});

test("a form is sent", async () => {
  const body = { name: "Müller", age: 30 };
  expect(valueOf(await api.post("/sign-up", { body }))).toEqual(body);
});

test("null is left out of a form", async () => {
  const user = valueOf(await api.post("/sign-up", { body: { name: "guest", age: null } }));
  expect(user).toEqual({ name: "guest" });
});

test("a file is uploaded beside a field", async () => {
  const receipt = valueOf(await api.post("/files", { body: { title: "Logo", file: pngFile } }));
  expect(receipt).toEqual({ title: "Logo", bytes: PNG });
});

test("a download with no schema is a Blob", async () => {
  expect(await bytesOf(valueOf(await api.get("/logo")))).toEqual(PNG);
});

test("a call can ask for a Blob", async () => {
  const logo: Blob = valueOf(await api.get("/logo", { as: "blob" }));
  expect(await bytesOf(logo)).toEqual(PNG);
});

test("declared CSV is text", async () => {
  expect(valueOf(await api.get("/report"))).toBe(CSV);
});

test("a schema that names no event covers a named one", async () => {
  const events = await valuesOf(sse(api, "/ticks", { reconnect: false }));
  expect(events.map(({ name, data }) => `${name} ${data.n}`)).toEqual(["tick 1", "tick 2"]);
});
