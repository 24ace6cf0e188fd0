import type { OutgoingRequest, Send } from "../../client/send/middleware.ts";
import { bodyOf, discard } from "../../client/send/reply.ts";
import { NetworkError } from "../../errors/errors.ts";
import { signalOf } from "../../hosts/react-native.ts";
import { Cancellation } from "../../pipeline/timeout/cancellation.ts";
import type { CacheCore, CacheRequest, Place } from "../cache/cache-core.ts";
import { sendWatched } from "../cache/credentials.ts";
import { isServerTrouble, type Load } from "../cache/load.ts";
import type { Entry } from "../cache/storage.ts";
import type { Flight, Landing } from "../flights.ts";
import { record, replay, type Recording } from "../recording.ts";
import type { Directives } from "./fields.ts";
import { ageOnArrival, Freshness } from "./freshness.ts";
import { partOf } from "./range.ts";
import { keyOf, selectionOf } from "./selection.ts";
import { conditionsFor, confirms, storedHeaders, updatedHeaders } from "./stored-headers.ts";

/** How long a revalidation that nobody waits for may take. It is a call's default timeout. */
const BACKGROUND_TIMEOUT_MS = 30_000;

/** The statuses that `stale-if-error` covers, by RFC 5861. */
const FAILURE_STATUSES = [500, 502, 503, 504];

/** How long a stale reply is kept, to be revalidated or for a request that accepts it. */
const STALE_LIFE_SECONDS = 24 * 60 * 60;

interface Meta {
  readonly receivedAt: number;
  /** What its request had for the headers that its `Vary` names. */
  readonly selection: string;
}

type Stored = Entry<Meta>;

const withHeaders = (recording: Recording, headers: Headers): Recording => ({
  ...recording,
  head: { ...recording.head, headers },
});

const spell = ({ url, headers, credentials, redirect }: OutgoingRequest): string =>
  JSON.stringify([url, credentials, redirect, ...headers]);

/** What all the reads of one cache have in common. */
export interface Setup {
  readonly core: CacheCore<Meta>;
  readonly isShared: boolean;
  /** The requests that are being revalidated in the background, and since when. */
  readonly refreshing: Map<string, number>;
}

/** One GET's way through the cache. */
export class Read {
  readonly #setup: Setup;
  readonly #request: CacheRequest;
  readonly #wishes: Directives;
  readonly #next: Send;

  constructor(setup: Setup, request: CacheRequest, wishes: Directives, next: Send) {
    this.#setup = setup;
    // A background revalidation must not see what outer middleware does to the headers later.
    this.#request = { ...request, headers: new Headers(request.headers) };
    this.#wishes = wishes;
    this.#next = next;
  }

  async answer(): Promise<Response> {
    const request = this.#request;
    const place = await this.#setup.core.open(request, keyOf(request));
    const stored = request.cache === "reload" ? undefined : place.entries.find(this.#isSelected);
    const hit = stored && this.#reuse(stored);
    if (hit) return hit;
    if (this.#wishes.has("only-if-cached")) {
      return new Response(null, { status: 504, statusText: "Gateway Timeout" });
    }
    if (request.headers.has("range")) return this.#next(request);

    const coversFailure = (): boolean =>
      !!stored && this.#judge(stored).coversFailure(this.#wishes);
    try {
      const response = await this.#ask(place, stored, request.signal);
      if (!(stored && FAILURE_STATUSES.includes(response.status) && coversFailure()))
        return response;
      discard(bodyOf(response));
    } catch (thrown) {
      if (!(stored && thrown instanceof NetworkError && coversFailure())) throw thrown;
    }
    return replay(this.#aged(stored));
  }

  readonly #isSelected = ({ recording, meta }: Stored): boolean =>
    meta.selection === selectionOf(recording.head.headers, this.#request.headers);

  #judge({ recording: { head }, meta }: Stored): Freshness {
    const reply = { status: head.status, headers: head.headers, receivedAt: meta.receivedAt };
    return new Freshness(reply, this.#request.headers, this.#setup.isShared, Date.now());
  }

  #aged(stored: Stored): Recording {
    const headers = new Headers(stored.recording.head.headers);
    headers.set("age", `${Math.floor(this.#judge(stored).age)}`);
    return withHeaders(stored.recording, headers);
  }

  /** The stored reply, if it may be served without waiting for the server. */
  #reuse(stored: Stored): Response | undefined {
    const { cache: mode, attempt, headers } = this.#request;
    // Another try is made in the hope of another answer.
    if (attempt > 1 && stored.recording.head.status >= 400) return;
    const takesAnyAge = mode === "force-cache" || mode === "only-if-cached";
    const verdict = takesAnyAge ? "serve" : this.#judge(stored).verdictFor(this.#wishes);
    if (verdict === "revalidate") return;

    const range = headers.get("range");
    if (range !== null) {
      const part = verdict === "serve" && partOf(this.#aged(stored), range);
      return part ? replay(part) : undefined;
    }
    if (verdict === "serve and revalidate" && !this.#wishes.has("only-if-cached")) {
      void this.#revalidateInBackground(stored);
    }
    return replay(this.#aged(stored));
  }

  /** It has a signal and a deadline of its own, and never rejects. */
  async #revalidateInBackground(stored: Stored): Promise<void> {
    const { refreshing, core } = this.#setup;
    const key = keyOf(this.#request) + stored.meta.selection;
    const startedAt = Date.now();
    // By the clock, since workerd ends a request's work without a word.
    if (startedAt - (refreshing.get(key) ?? -Infinity) < BACKGROUND_TIMEOUT_MS) return;
    refreshing.set(key, startedAt);

    const deadline = new Cancellation();
    const timer = setTimeout(() => {
      deadline.abort(Object.assign(new Error("revalidation timed out"), { name: "TimeoutError" }));
    }, BACKGROUND_TIMEOUT_MS);
    timer.unref?.();
    try {
      const signal = signalOf(deadline);
      const place = await core.open({ ...this.#request, signal }, keyOf(this.#request));
      discard(bodyOf(await this.#ask(place, place.entries.find(this.#isSelected), signal)));
    } catch {
      // The stale reply stays, and the next call tries again.
    } finally {
      clearTimeout(timer);
      if (refreshing.get(key) === startedAt) refreshing.delete(key);
    }
  }

  #ask(place: Place<Meta>, stored: Stored | undefined, signal: AbortSignal): Promise<Response> {
    const request = this.#request;
    return place.join({
      key: `${request.cache} ${spell(request)}`,
      selects: this.#isSelected,
      fly: (flight, load) => this.#fly(load, stored, flight),
      flyAlone: () => this.#next({ ...request, signal }),
    });
  }

  #send(conditions: [string, string][], flight: Flight): Promise<Response> {
    const { signal } = flight;
    const outgoing = { ...this.#request, headers: new Headers(this.#request.headers), signal };
    for (const [name, value] of conditions) outgoing.headers.set(name, value);
    // Or else fetch adds `no-cache`, at which some servers never answer 304.
    if (conditions.length && !outgoing.headers.has("cache-control")) {
      outgoing.headers.set("cache-control", "max-age=0");
    }
    return sendWatched(outgoing, this.#next, flight);
  }

  async #fly(load: Load<Meta>, stored: Stored | undefined, flight: Flight): Promise<Landing> {
    const request = this.#request;
    const conditions = stored ? conditionsFor(stored.recording.head.headers) : [];
    const sentAt = Date.now();
    let response = await this.#send(conditions, flight);
    // The end of a call closes the replies that nobody has begun to read. That happens once.
    if (response.bodyUsed) response = await this.#send(conditions, flight);

    const confirmed = conditions.length && response.status === 304 ? stored?.recording : undefined;
    if (confirmed && (response.redirected || !confirms(response.headers, confirmed.head.headers))) {
      return this.#fly(load, undefined, flight);
    }
    const renewed =
      confirmed && withHeaders(confirmed, updatedHeaders(confirmed.head.headers, response.headers));
    const { status, headers } = renewed?.head ?? response;
    const received = { status, headers, receivedAt: Date.now() };
    const rules = new Freshness(received, request.headers, this.#setup.isShared, Date.now());
    const isUseful = rules.usefulTime > 0 || conditionsFor(headers).length > 0;
    // How long a redirect holds is in headers that fetch has hidden.
    const isOurs = status > 0 && flight.mayShare && !response.redirected;
    const isFailure = isServerTrouble(status);
    if (!(isOurs && rules.isStorable && isUseful) || (isFailure && stored)) {
      // A server that fails says nothing against the stored reply.
      if (flight.mayShare && !isFailure) await load.replace(flight);
      return { own: renewed ? replay(renewed) : response };
    }

    const limit = Math.min(this.#setup.core.maxBytes, request.maxBytes ?? Infinity);
    const recording = renewed ?? (await record(response, limit));
    const own = replay(recording);
    if (recording.rest) await load.replace(flight);
    if (recording.rest || recording.failure) return { own };

    const kept = storedHeaders(headers);
    kept.set("age", `${Math.floor(ageOnArrival(received, sentAt))}`);
    const entry = {
      recording: withHeaders(recording, kept),
      expiresAt: received.receivedAt + Math.ceil(rules.usefulTime + STALE_LIFE_SECONDS) * 1000,
      meta: { receivedAt: received.receivedAt, selection: selectionOf(kept, request.headers) },
    };
    await load.replace(flight, entry);
    // Those who joined may have only what the cache would now serve them.
    return rules.timeLeft > 0 ? { own, shared: entry.recording } : { own };
  }
}
