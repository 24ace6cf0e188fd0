/** Headers by lower-case name, as undici parses them. */
export type WireHeaders = Record<string, string | string[] | undefined>;
