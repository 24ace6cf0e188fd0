import { request } from "surefetch";
import { API, show } from "../../lib/shared.jsx";

export default async function Page({ searchParams }) {
  const form = { name: (await searchParams).name };
  return show(await request(`${API}/type`, { method: "POST", form }));
}
