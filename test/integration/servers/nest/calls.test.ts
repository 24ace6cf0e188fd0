import { createApi } from "surefetch/api";
import { sse } from "surefetch/stream";
import { expect, inject, test } from "vitest";
import { bytesOf, CSV, PNG, pngFile, valueOf, valuesOf } from "../support.ts";
import { endpoints } from "./api.gen.ts";
import { endpoints as strictEndpoints } from "./strict.gen.ts";

const baseUrl = inject("nest");
const api = createApi(endpoints, { baseUrl });
const strict = createApi(strictEndpoints, { baseUrl });

test("a reply has nested and nullable references", async () => {
  const user = valueOf(await api.get("/users/{id}", { params: { id: 2 } }));
  expect([user.role, user.manager?.name, user.manager?.manager]).toEqual(["member", "root", null]);
});

test("a query holds a list", async () => {
  const users = valueOf(await api.get("/users", { query: { role: ["admin", "member"] } }));
  expect(users.map(({ id }) => id)).toEqual([1, 2]);
});

test("JSON is sent", async () => {
  const user = valueOf(await api.post("/users", { body: { name: "Müller" } }));
  expect([user.id, user.name]).toEqual([3, "Müller"]);
});

test.each(["card", null] as const)("a nullable tag with no mapping may be %s", async (method) => {
  const body = { payment: { method, last4: "4242" } };
  expect(valueOf(await api.post("/orders", { body }))).toEqual(body);
});

test("a form is sent", async () => {
  const body = { name: "a & b", email: "a+b@example.com" };
  expect(valueOf(await api.post("/users/form", { body }))).toEqual(body);
});

test("the validation pipe's 400 has typed data", async () => {
  const [, err] = await api.post("/users", { body: { name: "guest", email: "none" } });
  expect(err?.name === "HttpError" && err.status === 400 && err.data?.message).toEqual([
    "email must be an email",
  ]);
});

test("a 404 has typed data", async () => {
  const [, err] = await api.get("/users/{id}", { params: { id: 9 } });
  expect(err?.name === "HttpError" && err.status === 404 && err.data?.message).toBe("No user 9");
});

test("a 204 is a success", async () => {
  const result = await api.delete("/users/{id}", { params: { id: 1 } });
  expect(result).toMatchObject({ ok: true, status: 204 });
});

test("JSON with no schema is still parsed", async () => {
  expect(valueOf(await api.get("/health"))).toEqual({ up: true });
});

test.each(["Hello, Müller", "42"])("a JSON string may come as the bare text %s", async (text) => {
  const echo: string = valueOf(await api.get("/echo", { query: { text } }));
  expect(echo).toBe(text);
});

test("a field that is required inside an allOf is never undefined", async () => {
  expect(valueOf(await api.get("/users/me")).email).toBe("root@example.com");
  const email: string = valueOf(await strict.get("/users/me")).email;
  expect(email).toBe("root@example.com");
});

test("a file is uploaded beside a field", async () => {
  const receipt = valueOf(await api.post("/files", { body: { title: "Logo", file: pngFile } }));
  expect(receipt).toEqual({ title: "Logo", name: "logo.png", bytes: PNG });
});

test("a download with no schema is a Blob", async () => {
  expect(await bytesOf(valueOf(await api.get("/logo")))).toEqual(PNG);
});

test("a call can ask for a Blob", async () => {
  const logo: Blob = valueOf(await api.get("/logo", { as: "blob" }));
  expect(await bytesOf(logo)).toEqual(PNG);
});

test("a StreamableFile of CSV is text", async () => {
  expect(valueOf(await api.get("/report"))).toBe(CSV);
});

test("a declared download is a Blob", async () => {
  const archive: Blob = valueOf(await api.get("/archive"));
  expect(await bytesOf(archive)).toEqual(PNG);
});

test("a schema that names no event covers a named one", async () => {
  const events = await valuesOf(sse(api, "/ticks", { reconnect: false }));
  expect(events.map(({ name, data }) => `${name} ${data.n}`)).toEqual(["tick 1", "tick 2"]);
});
