import type { Handle } from "@sveltejs/kit";
import { env } from "$env/dynamic/private";

// Only the tests that set PASS_HEADER configure anything.
export const handle: Handle = ({ event, resolve }) =>
  resolve(event, { filterSerializedResponseHeaders: (name) => name === env.PASS_HEADER });
