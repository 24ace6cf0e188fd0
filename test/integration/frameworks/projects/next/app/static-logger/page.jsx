import { getJson } from "surefetch";
import { logger } from "surefetch/middleware";
import { API, show } from "../../lib/shared.jsx";

export default async function Page() {
  return show(
    await getJson(`${API}/count/static-logger`, { cache: "force-cache", middleware: [logger()] }),
  );
}
