import { getJson } from "surefetch";
import { API, show } from "../../lib/shared.jsx";

export default async function Page() {
  return show(await getJson(`${API}/count/static`, { cache: "force-cache" }));
}
