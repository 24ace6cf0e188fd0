import { cookies } from "next/headers";
import { createClient } from "surefetch";
import { API, show } from "../../lib/shared.jsx";

const client = createClient(async () => ({
  headers: { "x-user": (await cookies()).get("user")?.value },
}));

export default async function Page() {
  return show(await client.getJson(`${API}/user`));
}
