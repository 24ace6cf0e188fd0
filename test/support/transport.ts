import * as surefetch from "surefetch";

const { nodeTransport } = { ...surefetch };

/** The options that make any entry send through the transport that the suite is running on. */
export const transport = nodeTransport ? { fetch: nodeTransport() } : {};
