import { dehydrate, hydrate, QueryClient, VueQueryPlugin } from "@tanstack/vue-query";
import type { DehydratedState } from "@tanstack/vue-query";
import { createApi, typed } from "surefetch/api";
import { createQueries } from "surefetch/query";
import { createHooks } from "surefetch/vue";

const endpoints = {
  "GET /users/{id}": {
    responses: { 200: typed<{ name: string }>(), 404: typed<{ reason: string }>() },
  },
};

// A plugin runs for each request, so one visitor's data never reaches another.
export default defineNuxtPlugin((nuxt) => {
  const api = createApi(endpoints, { baseUrl: useRuntimeConfig().public.apiUrl });
  const queryClient = new QueryClient();
  const queries = createQueries(api, { name: "api", queryClient, staleTime: 30_000 });
  nuxt.vueApp.use(VueQueryPlugin, { queryClient });

  const state = useState<DehydratedState | undefined>("queries");
  nuxt.hook("app:rendered", () => {
    state.value = dehydrate(queryClient, {
      shouldDehydrateQuery: (query) => query.state.status !== "pending",
      shouldRedactErrors: () => false,
    });
  });
  if (import.meta.client && state.value) hydrate(queryClient, toRaw(state.value));

  return { provide: { api, hooks: createHooks(queries) } };
});
