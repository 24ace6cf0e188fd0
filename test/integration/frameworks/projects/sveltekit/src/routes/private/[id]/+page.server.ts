import { apiWith } from "$lib/api";
import { toPlain } from "surefetch";
import type { PageServerLoad } from "./$types";

export const load: PageServerLoad = async ({ fetch, params }) => ({
  user: toPlain(await apiWith(fetch).get("/users/{id}", { params }), { data: true }),
});
