import type { HeaderRecord } from "./header-record.ts";

/** What `serialize` gives, and every try starts from. */
export interface SerializedRequest {
  readonly method: string;
  readonly url: string;
  /** By lower-case name. */
  readonly headers: HeaderRecord;
  readonly body: RequestInit["body"];
}

/** A body, and the headers once they describe it. */
export type Payload = Pick<SerializedRequest, "headers" | "body">;
