import { getJson } from "surefetch";
import { cache } from "surefetch/middleware";
import { API, show } from "../../lib/shared.jsx";

const middleware = [cache({ ttl: 1000 })];

export default async function Page() {
  "use cache";
  return show(await getJson(`${API}/down/use-cache`, { middleware }));
}
