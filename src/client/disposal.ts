import { bindToRequest } from "../hosts/workerd.ts";
import { Listeners } from "./listeners.ts";

/** Ends a client's calls when it is disposed of, as an aborted signal would. */
export class Disposal {
  aborted = false;
  reason: Error | undefined;
  readonly #listeners = new Listeners();

  dispose(): void {
    if (this.aborted) return;
    this.aborted = true;
    this.reason = new Error("the client was disposed");
    this.#listeners.callAll();
  }

  /** The calls that listen may each belong to another request of a Worker. */
  subscribe(listener: () => void): () => void {
    return this.#listeners.add(bindToRequest(listener));
  }
}
