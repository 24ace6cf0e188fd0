import { env } from "$env/dynamic/public";
import { isRedirect, redirect } from "@sveltejs/kit";
import { createApi, typed } from "surefetch/api";

const endpoints = {
  "GET /users/{id}": {
    responses: { 200: typed<{ name: string }>(), 404: typed<{ reason: string }>() },
  },
};

export const apiWith = (fetch: typeof globalThis.fetch) =>
  createApi(endpoints, {
    baseUrl: env.PUBLIC_API_URL,
    fetch,
    onResponse(response) {
      if (response.status === 401) redirect(303, "/login");
    },
    rethrow: isRedirect,
  });
