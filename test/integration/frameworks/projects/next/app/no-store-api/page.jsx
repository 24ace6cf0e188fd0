import { API, apiWith, show } from "../../lib/shared.jsx";

const api = apiWith({ baseUrl: API, cache: "no-store", mapError: () => ({ name: "mapped" }) });

export default async function Page() {
  return show(await api.get("/count/{name}", { params: { name: "no-store-api" } }));
}
