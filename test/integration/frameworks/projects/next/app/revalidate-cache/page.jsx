import { getJson } from "surefetch";
import { cache } from "surefetch/middleware";
import { API, show } from "../../lib/shared.jsx";

const middleware = [cache({ ttl: 0 })];

export default async function Page() {
  return show(
    await getJson(`${API}/count/revalidate-cache`, { next: { revalidate: 0 }, middleware }),
  );
}
