import { createApi, defineEndpoints } from "surefetch/api";
import { createQueries } from "surefetch/query";
import { createHooks } from "surefetch/react";
import * as v from "valibot";

const Todo = v.object({ id: v.number(), title: v.string() });

const endpoints = defineEndpoints({
  "GET /todos": {
    query: v.object({ page: v.number() }),
    response: v.object({ todos: v.array(Todo), pages: v.number() }),
  },
  "POST /todos": {
    body: v.object({ title: v.string() }),
    responses: { 201: Todo, 409: v.object({ reason: v.string() }) },
  },
  "GET /report": { response: v.object({ done: v.number() }) },
});

export const queries = createQueries(createApi(endpoints, { baseUrl: "/api" }), { name: "todos" });
export const { useGet, usePost } = createHooks(queries);
