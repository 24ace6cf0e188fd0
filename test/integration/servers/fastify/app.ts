import { Readable } from "node:stream";
import formbody from "@fastify/formbody";
import multipart from "@fastify/multipart";
import swagger from "@fastify/swagger";
import Fastify from "fastify";

const app = Fastify();
await app.register(swagger, { openapi: { info: { title: "Users", version: "1" } } });
await app.register(formbody);
await app.register(multipart, { attachFieldsToBody: "keyValues" });

const string = { type: "string" };
const integer = { type: "integer" };
const object = (properties, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  required,
});

app.addSchema({
  $id: "user",
  title: "User",
  ...object({ id: integer, name: string, email: string }, ["id", "name"]),
});
app.addSchema({ $id: "problem", title: "Problem", ...object({ message: string }) });
const User = { $ref: "user#" };
const Problem = { $ref: "problem#" };
const NewUser = object({ name: string, email: { type: "string", format: "email" } }, ["name"]);

const users = [
  { id: 1, name: "root", email: "root@example.com" },
  { id: 2, name: "guest" },
];

app.get("/openapi.json", { schema: { hide: true } }, () => app.swagger());

app.get(
  "/users",
  {
    schema: {
      querystring: object({ page: { ...integer, default: 1 } }, []),
      response: { 200: { type: "array", items: User } },
    },
  },
  ({ query: { page } }, reply) => {
    if (page < users.length) reply.header("link", `</users?page=${page + 1}>; rel="next"`);
    return users.slice(page - 1, page);
  },
);

app.get(
  "/users/me",
  { schema: { response: { 200: { type: "object", allOf: [User], required: ["email"] } } } },
  () => users[0],
);

app.get(
  "/users/:id",
  { schema: { params: object({ id: integer }), response: { 200: User, 404: Problem } } },
  ({ params }, reply) =>
    users.find(({ id }) => id === params.id) ??
    reply.code(404).send({ message: `No user ${params.id}` }),
);

app.post(
  "/users",
  { schema: { body: NewUser, response: { 201: User, "4xx": Problem } } },
  ({ body }, reply) => reply.code(201).send({ id: 3, ...body }),
);

app.delete(
  "/users/:id",
  { schema: { params: object({ id: integer }), response: { 204: { type: "null" } } } },
  (_request, reply) => reply.code(204).send(),
);

const SignUp = object({ name: string, age: { ...integer, nullable: true } }, ["name"]);
app.post(
  "/sign-up",
  {
    schema: {
      consumes: ["application/x-www-form-urlencoded"],
      body: SignUp,
      response: { 200: SignUp },
    },
  },
  ({ body }) => body,
);

app.get(
  "/echo",
  { schema: { querystring: object({ text: string }), response: { 200: string } } },
  ({ query }) => query.text,
);

app.post(
  "/files",
  {
    schema: {
      consumes: ["multipart/form-data"],
      body: object({ title: string, file: { type: "string", format: "binary" } }),
      response: { 200: object({ title: string, bytes: { type: "array", items: integer } }) },
    },
    // The file arrives as a Buffer, which the document's `string` would refuse.
    validatorCompiler: () => (body) => Buffer.isBuffer(body.file),
  },
  ({ body }) => ({ title: body.title, bytes: [...body.file] }),
);

app.get("/logo", (_request, reply) =>
  reply.type("image/png").send(Buffer.from("89504e470d0a1a0a", "hex")),
);

app.get(
  "/report",
  { schema: { response: { 200: { content: { "text/csv": { schema: string } } } } } },
  (_request, reply) => reply.type("text/csv").send("id,name\n1,Müller\n"),
);

app.get(
  "/ticks",
  {
    schema: {
      response: { 200: { content: { "text/event-stream": { schema: object({ n: integer }) } } } },
    },
  },
  (_request, reply) =>
    reply
      .type("text/event-stream")
      .send(Readable.from([1, 2].map((n) => `event: tick\ndata: ${JSON.stringify({ n })}\n\n`))),
);

console.log(await app.listen({ host: "127.0.0.1", port: 0 }));
