import { getJson, toPlain } from "surefetch";
import { Failure } from "./failure.jsx";
import { API } from "../../lib/shared.jsx";

export default async function Page() {
  const result = await getJson(`${API}/private`, { cache: "no-store" });
  return <Failure plain={toPlain(result, { data: true })} />;
}
