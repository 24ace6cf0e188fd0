import { bindToRequest, isWorkerd } from "../hosts/workerd.ts";
import { SharedWork } from "../http/shared-work.ts";
import { whenAborted, type Abortable } from "../pipeline/timeout/cancellation.ts";

const SEARCH_MS = 100;

/** One call's claim, from when it asks for a slot until it gives it back. */
interface Ticket {
  readonly signal: Abortable;
  /** Gives up the slot, or the place in the queue. A second call does nothing. */
  readonly release: () => void;
  /** Ends the wait, if there is one. */
  wake?: () => void;
  stopListening?: () => void;
  /** On workerd, it tells whether the request that owns the ticket still runs. */
  pulse?: SharedWork<void>;
  stopPulse?: () => void;
}

/** A number of slots, given out first come, first served. An abort gives a slot back. */
export class Slots {
  readonly #limit: number;
  readonly #holders = new Set<Ticket>();
  readonly #queue = new Set<Ticket>();
  /** A listener is costly, and a holder's abort matters only once another call wants its slot. */
  readonly #unwatched = new Set<Ticket>();

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** The number of calls that hold a slot or wait for one. */
  get size(): number {
    return this.#holders.size + this.#queue.size;
  }

  /** Takes a slot if one is free, and gives the function that returns it. */
  take(signal: Abortable): (() => void) | undefined {
    if (this.#holders.size >= this.#limit) this.#reclaim();
    if (this.#holders.size >= this.#limit) return undefined;
    const ticket = this.#issue(signal);
    this.#holders.add(ticket);
    // On workerd, no other request could add the listener later.
    if (ticket.pulse) this.#watch(ticket);
    else this.#unwatched.add(ticket);
    return ticket.release;
  }

  /** Joins the queue, after `take` gave nothing. It rejects if the signal aborts first. */
  async wait(signal: Abortable): Promise<() => void> {
    const ticket = this.#issue(signal);
    const search = ticket.pulse && setInterval(() => this.#reclaim(), SEARCH_MS);
    await new Promise<void>((resolve) => {
      ticket.wake = resolve;
      this.#queue.add(ticket);
      this.#watch(ticket);
    });
    if (search) clearInterval(search);
    if (signal.aborted) throw signal.reason;
    // A request that was kept from running for long may have been taken for one that had ended.
    if (!this.#holders.has(ticket)) return this.take(signal) ?? this.wait(signal);
    return ticket.release;
  }

  /** Takes back the slots of calls that have ended without a word. */
  #reclaim(): void {
    for (const ticket of this.#unwatched) this.#watch(ticket);
    if (!isWorkerd()) return;
    for (const ticket of this.#holders) if (ticket.pulse?.isAbandoned) ticket.release();
  }

  #issue(signal: Abortable): Ticket {
    const ticket: Ticket = { signal, release: () => this.#release(ticket) };
    if (isWorkerd()) {
      ticket.pulse = new SharedWork(new Promise((resolve) => (ticket.stopPulse = resolve)));
    }
    return ticket;
  }

  #watch(ticket: Ticket): void {
    this.#unwatched.delete(ticket);
    if (ticket.signal.aborted) ticket.release();
    else ticket.stopListening = bindToRequest(whenAborted(ticket.signal, ticket.release));
  }

  #release(ticket: Ticket): void {
    if (!this.#holders.delete(ticket) && !this.#queue.delete(ticket)) return;
    this.#unwatched.delete(ticket);
    ticket.stopListening?.();
    ticket.stopPulse?.();
    ticket.wake?.();
    for (const next of this.#queue) {
      if (this.#holders.size >= this.#limit) break;
      this.#queue.delete(next);
      this.#holders.add(next);
      next.wake?.();
    }
  }
}
