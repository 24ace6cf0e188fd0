import { createClient, getJson } from "surefetch";
import { logger } from "surefetch/middleware";
import { sse } from "surefetch/stream";
import { API, apiWith, show } from "../../../lib/shared.jsx";

const calls = {
  helper: () => getJson(`${API}/count/helper`),
  logger: () => createClient({ middleware: [logger()] }).getJson(`${API}/count/logger`),
  api: () => apiWith({ baseUrl: API }).get("/count/{name}", { params: { name: "api" } }),
  signal: () => getJson(`${API}/count/signal`, { signal: new AbortController().signal }),
  retry: () => getJson(`${API}/flaky`, { retry: { delay: 0 } }),
  users: (place) => getJson(`${API}/user`, { headers: { "x-user": place } }),
  patient: (place) => getJson(`${API}/slow`, { timeout: place === 1 ? 500 : 9000, retry: false }),
  silence: () => getJson(`${API}/silence`, { timeout: 200 }),
  stall: () => getJson(`${API}/stall`, { timeout: 200 }),
  async events() {
    for await (const [event, error] of sse(`${API}/events`)) return [event?.data, error];
  },
};

const Part = async ({ how, place }) => show(await calls[how](place));

export default async function Page({ params }) {
  const { how } = await params;
  return [1, 2, 3].map((key) => <Part key={key} how={how} place={key} />);
}
