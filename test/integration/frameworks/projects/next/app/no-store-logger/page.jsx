import { getJson } from "surefetch";
import { cache, logger } from "surefetch/middleware";
import { API, show } from "../../lib/shared.jsx";

const middleware = [logger(), cache({ ttl: 0 })];

export default async function Page() {
  return show(await getJson(`${API}/count/no-store-logger`, { cache: "no-store", middleware }));
}
