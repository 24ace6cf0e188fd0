import { signalOf } from "../hosts/react-native.ts";
import { bindToRequest } from "../hosts/workerd.ts";
import { SharedWork } from "../http/shared-work.ts";
import { Cancellation } from "../pipeline/timeout/cancellation.ts";
import { onAbort } from "../pipeline/timeout/on-abort.ts";
import { replay, type Recording } from "./recording.ts";

/** A request under way, on behalf of everyone who waits for it. */
export interface Flight {
  /** Aborted once nobody is waiting. */
  readonly signal: AbortSignal;
  /** It was invalidated on the way, so its reply may be out of date. */
  isSpoilt: boolean;
  /** Whether its answer may go to those who joined. After a failure that may not, they fly alone. */
  mayShare: boolean;
}

/** `own` is for the caller who started a flight, and `shared`, if there is one, for the others. */
export interface Landing {
  own: Response;
  shared?: Recording;
}

/** One caller's request. */
export interface Passenger<Label> {
  /** Requests with the same key are joined. */
  readonly key: string;
  /** It is unlikely to be given another's reply, and so does not wait for one. */
  readonly skipsQueue: boolean;
  readonly signal: AbortSignal;
  /** What `spoil` knows the flight by. */
  readonly label: Label;
  /** Sends the request for everyone. */
  fly(flight: Flight): Promise<Landing>;
  /** Sends it for this caller alone, after a reply that could not be shared. */
  flyAlone(): Promise<Response>;
}

interface Booking<Label> {
  readonly key: string;
  readonly label: Label;
  readonly flight: Flight;
  readonly work: SharedWork<Landing>;
  readonly abort: (reason: unknown) => void;
  waiting: number;
}

/** Joins identical requests while they are under way. */
export class Flights<Label> {
  readonly #joinable = new Map<string, Booking<Label>>();
  readonly #underWay = new Set<Booking<Label>>();

  /** Marks flights as out of date. Those who wait still get the reply, but nobody else joins. */
  spoil(matches: (label: Label) => boolean): void {
    for (const booking of this.#underWay) {
      if (booking.work.isAbandoned) this.#forget(booking);
      else if (matches(booking.label)) booking.flight.isSpoilt = true;
    }
  }

  /** Oldest first. */
  underWay(): [Label, Flight][] {
    return Array.from(this.#underWay, ({ label, flight }) => [label, flight]);
  }

  /** Joins the flight with the passenger's key, or starts one. */
  async take(passenger: Passenger<Label>): Promise<Response> {
    const { key, signal } = passenger;
    const earlier = this.#joinable.get(key);
    if (earlier?.work.isAbandoned) this.#forget(earlier);
    const canJoin =
      earlier && !passenger.skipsQueue && !earlier.flight.isSpoilt && !earlier.work.isAbandoned;
    const booking = canJoin ? earlier : this.#start(passenger);
    booking.waiting++;
    // The listener stays for a body that is still arriving. The signal ends with its try.
    const stopListening = onAbort(signal, () => {
      // If it has hung, a steady flow of newcomers would keep it alive for ever.
      this.#closeToNewcomers(booking);
      if (!--booking.waiting) booking.abort(signal.reason);
    });
    if (!canJoin) return (await booking.work.outcome).own;

    const landed = await booking.work.join().catch((thrown: unknown) => {
      if (booking.flight.mayShare) throw thrown;
      return { value: undefined };
    });
    if (!signal.aborted) booking.waiting--;
    stopListening();
    if (!landed && !signal.aborted) return this.take(passenger);
    const shared = landed?.value?.shared;
    return shared ? replay(shared) : passenger.flyAlone();
  }

  #start({ key, label, fly }: Passenger<Label>): Booking<Label> {
    const cancellation = new Cancellation();
    const flight = { signal: signalOf(cancellation), isSpoilt: false, mayShare: false };
    let reason: unknown;
    const cancel = bindToRequest(() => cancellation.abort(reason));
    const booking: Booking<Label> = {
      key,
      label,
      flight,
      work: new SharedWork(fly(flight).finally(() => this.#forget(booking))),
      abort(given) {
        reason = given;
        cancel();
      },
      waiting: 0,
    };
    this.#joinable.set(key, booking);
    this.#underWay.add(booking);
    return booking;
  }

  #closeToNewcomers(booking: Booking<Label>): void {
    if (this.#joinable.get(booking.key) === booking) this.#joinable.delete(booking.key);
  }

  #forget(booking: Booking<Label>): void {
    // Should it land after all, an invalidation may have passed it by.
    booking.flight.isSpoilt = true;
    this.#closeToNewcomers(booking);
    this.#underWay.delete(booking);
  }
}
