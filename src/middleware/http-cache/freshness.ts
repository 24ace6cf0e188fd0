import {
  directivesOf,
  membersOf,
  MOST_SECONDS,
  namesIn,
  toSeconds,
  toTime,
  type Directives,
} from "./fields.ts";

/** What the rules look at in a reply. */
export interface Received {
  readonly status: number;
  readonly headers: Headers;
  /** When it arrived, in milliseconds since 1970. */
  readonly receivedAt: number;
}

/** What to do with a stored reply. */
export type Verdict = "serve" | "serve and revalidate" | "revalidate";

const HEURISTIC_STATUSES = [200, 203, 204, 300, 301, 308, 404, 405, 410, 414, 501];
const OTHER_KNOWN_STATUSES = [302, 303, 307];
/** These speak of a range or a condition of one request, and not of the resource. */
const UNSTORED_STATUSES = [206, 304, 412, 416];
/** RFC 6585 forbids storing these. */
const FORBIDDEN_STATUSES = [428, 429, 431, 511];
/** With only a Last-Modified to go by, a reply is fresh for this share of the time since. */
const HEURISTIC_SHARE = 0.1;

/** The age of a reply on arrival, in seconds, by section 4.2.3 of RFC 9111. */
export function ageOnArrival(
  { headers, receivedAt }: Received,
  sentAt: number = receivedAt,
): number {
  const [age = "0"] = membersOf(headers.get("age"));
  // An age that cannot be read may be any age.
  const stated = (toSeconds(age) ?? MOST_SECONDS) + (receivedAt - sentAt) / 1000;
  // A Date is rounded down to the second, and that part of a second is no age.
  const apparent = Math.floor((receivedAt - toTime(headers.get("date"), receivedAt)) / 1000) || 0;
  return Math.min(Math.max(stated, apparent), MOST_SECONDS);
}

/** The rules of RFC 9111 for one reply, at one moment. */
export class Freshness {
  /** In seconds. */
  readonly age: number;
  readonly #reply: Received;
  readonly #directives: Directives;
  readonly #isShared: boolean;
  /** The seconds for which it is fresh, or `undefined` where its headers forbid storing it. */
  readonly #lifetime: number | undefined;

  constructor(reply: Received, request: Headers, isShared: boolean, now: number) {
    this.#reply = reply;
    this.#directives = directivesOf(reply.headers);
    this.#isShared = isShared;
    this.age = ageOnArrival(reply) + Math.max(0, now - reply.receivedAt) / 1000;
    this.#lifetime = this.#mayStore(request) ? this.#findLifetime(now) : undefined;
  }

  /** By sections 3 and 3.5. */
  #mayStore(request: Headers): boolean {
    const has = (name: string): boolean => this.#directives.has(name);
    if (has("no-store")) return false;
    if (this.#isShared) {
      const isForAnyone = ["public", "must-revalidate", "s-maxage"].some(has);
      if (has("private") || (request.get("authorization") && !isForAnyone)) return false;
      if (has("s-maxage")) return true;
    }
    const { status, headers } = this.#reply;
    return (
      has("public") ||
      has("max-age") ||
      headers.has("expires") ||
      HEURISTIC_STATUSES.includes(status)
    );
  }

  /** By sections 4.2.1 and 4.2.2. */
  #findLifetime(now: number): number {
    const directives = this.#directives;
    if (directives.has("no-cache")) return 0;
    const stated = this.#isShared && directives.has("s-maxage") ? "s-maxage" : "max-age";
    if (directives.has(stated)) return toSeconds(directives.get(stated)) ?? 0;

    const { headers, receivedAt } = this.#reply;
    const secondsIn = (name: string, otherwise: number): number =>
      Math.floor((toTime(headers.get(name), now) || otherwise) / 1000);
    const date = secondsIn("date", receivedAt);
    // One that cannot be read has passed.
    if (headers.has("expires")) return Math.max(0, secondsIn("expires", 0) - date);
    // An old server says it this way, and a guess must not overrule it.
    if (namesIn(headers.get("pragma")).includes("no-cache")) return 0;
    return Math.max(0, date - secondsIn("last-modified", Infinity)) * HEURISTIC_SHARE;
  }

  get isStorable(): boolean {
    const { status, headers } = this.#reply;
    const isKnown = [...HEURISTIC_STATUSES, ...OTHER_KNOWN_STATUSES].includes(status);
    const beginsSession = headers.has("set-cookie") && !this.#directives.has("public");
    return (
      this.#lifetime !== undefined &&
      ![...UNSTORED_STATUSES, ...FORBIDDEN_STATUSES].includes(status) &&
      (isKnown || !this.#directives.has("must-understand")) &&
      !(this.#isShared && beginsSession) &&
      !namesIn(headers.get("vary")).includes("*")
    );
  }

  /** Seconds until it is stale. Below zero, seconds since. */
  get timeLeft(): number {
    return (this.#lifetime ?? 0) - this.age;
  }

  /** Seconds for which it can still be served without a word from the server, in some case. */
  get usefulTime(): number {
    const grace = ["stale-while-revalidate", "stale-if-error"].map((name) => this.#grace(name));
    return Math.max(0, this.timeLeft + Math.max(...grace));
  }

  /** Judges the reply for a request with these directives. */
  verdictFor(wishes: Directives): Verdict {
    const { age, timeLeft } = this;
    const isTooOld = wishes.has("max-age") && age >= (toSeconds(wishes.get("max-age")) ?? 0);
    const endsTooSoon = timeLeft < (toSeconds(wishes.get("min-fresh")) ?? -Infinity);
    if (wishes.has("no-cache") || isTooOld || endsTooSoon) return "revalidate";
    if (timeLeft > 0) return "serve";

    const maxStale = wishes.get("max-stale");
    const tolerated = maxStale === "" ? Infinity : (toSeconds(maxStale) ?? 0);
    if (this.#mayBeStale && timeLeft + tolerated > 0) return "serve";
    const isInGrace = timeLeft + this.#grace("stale-while-revalidate") > 0;
    return isInGrace && !wishes.has("max-age") ? "serve and revalidate" : "revalidate";
  }

  /** Whether it may take the place of a failure. Either side can allow that, by RFC 5861. */
  coversFailure(wishes: Directives): boolean {
    const wantsConfirmation = wishes.has("no-cache") || wishes.has("max-age");
    const isWithin = (grace: number): boolean => grace > 0 && this.timeLeft + grace > 0;
    return (
      isWithin(this.#grace("stale-if-error", wishes)) ||
      (!wantsConfirmation && isWithin(this.#grace("stale-if-error")))
    );
  }

  get #mayBeStale(): boolean {
    const vetoes = ["no-cache", "must-revalidate"];
    if (this.#isShared) vetoes.push("proxy-revalidate", "s-maxage");
    return !vetoes.some((name) => this.#directives.has(name));
  }

  #grace(name: string, directives = this.#directives): number {
    return this.#mayBeStale ? (toSeconds(directives.get(name)) ?? 0) : 0;
  }
}
