import { apiWith } from "$lib/api";
import type { PageLoad } from "./$types";

export const load: PageLoad = async ({ fetch, params }) => ({
  user: await apiWith(fetch).get("/users/{id}", { params }),
});
