import { notFound, redirect } from "next/navigation";
import { createClient, getJson } from "surefetch";
import { bearerAuth, cache, logger } from "surefetch/middleware";
import { createQueries } from "surefetch/query";
import { API, apiWith, show } from "../../../lib/shared.jsx";

const leave = () => redirect("/elsewhere");
const input = { params: { name: "steer" } };
const api = apiWith({ baseUrl: API, onResponse: leave });
const queries = createQueries(api);

const calls = {
  onRequest: () => getJson(`${API}/user`, { onRequest: leave }),
  onResponse: () => getJson(`${API}/user`, { onResponse: async () => leave() }),
  onSuccess: () => getJson(`${API}/user`, { onSuccess: leave }),
  onError: () => getJson(`${API}/private`, { onError: leave }),
  mapError: () => createClient({ mapError: leave }).getJson(`${API}/private`),
  defaults: () => createClient(leave).getJson(`${API}/user`),
  middleware: () =>
    getJson(`${API}/user`, { middleware: [logger(), cache({ ttl: 0 }), () => leave] }),
  refresh: () =>
    getJson(`${API}/private`, { middleware: [bearerAuth({ token: "old", refresh: leave })] }),
  api: () => api.get("/count/{name}", input),
  query: () => queries.fetch("GET /count/{name}", input),
  notFound: () => getJson(`${API}/private`, { onResponse: () => notFound() }),
  bug: () => getJson(`${API}/user`, { onRequest: () => JSON.parse("") }),
};

export default async function Page({ params }) {
  return show(await calls[(await params).how]());
}
