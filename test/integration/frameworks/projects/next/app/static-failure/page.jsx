import { getJson } from "surefetch";
import { API, show } from "../../lib/shared.jsx";

export default async function Page() {
  return show(await getJson(`${API}/down/static`, { cache: "force-cache", retry: { delay: 1 } }));
}
