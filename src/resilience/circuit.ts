import { RecentTally } from "./recent-tally.ts";
import { TimeoutBlame } from "./timeout-blame.ts";

/** Closed lets every try through, open none, and half-open one probe. */
export type CircuitState = "closed" | "open" | "half-open";

export interface CircuitRules {
  readonly failureRatio: number;
  readonly minimumCalls: number;
  readonly window: number;
  readonly openFor: number;
}

/** What a try says of the server. One that the caller aborted says nothing. */
export type Verdict = "good" | "bad" | "none";

/** The time from one change of state to the next. A try's verdict counts only in its own phase. */
interface Phase {
  readonly state: CircuitState;
  readonly tries: RecentTally;
  /** Unless closed, when the next probe may go. */
  probeAt: number;
}

/** Leave for one try. */
export interface Pass {
  readonly phase: Phase;
  readonly probeAt: number;
}

/** One origin's breaker. It is told the time, and so has no timer. */
export class Circuit {
  readonly blame: TimeoutBlame = new TimeoutBlame();
  readonly #rules: CircuitRules;
  readonly #onChange: (state: CircuitState) => void;
  #phase: Phase;

  constructor(rules: CircuitRules, onChange: (state: CircuitState) => void) {
    this.#rules = rules;
    this.#onChange = onChange;
    this.#phase = { state: "closed", tries: new RecentTally(rules.window), probeAt: 0 };
  }

  /** Whether it knows anything that is recent enough to keep. */
  isInUse(now: number): boolean {
    const { state, tries, probeAt } = this.#phase;
    return state === "closed" ? tries.moveTo(now).total > 0 : now < probeAt + this.#rules.window;
  }

  isRefusing(now: number): boolean {
    return this.#phase.state !== "closed" && now < this.#phase.probeAt;
  }

  /** Lets a try through, or gives `undefined`. */
  admit(now: number): Pass | undefined {
    if (this.isRefusing(now)) return undefined;
    let phase = this.#phase;
    if (phase.state !== "closed") {
      if (phase.state === "open") phase = this.#enter("half-open", now);
      // A probe may never end, so it keeps the next one back for only so long.
      else phase.probeAt = now + this.#rules.openFor;
    }
    return { phase, probeAt: phase.probeAt };
  }

  /** Hears, once, how a try went. */
  settle({ phase, probeAt }: Pass, verdict: Verdict, now: number): void {
    if (phase !== this.#phase) return;
    if (phase.state === "closed") {
      if (verdict !== "none") this.#count(now, 1, verdict === "bad" ? 1 : 0);
    } else if (verdict !== "none") this.#enter(verdict === "good" ? "closed" : "open", now);
    else if (probeAt === phase.probeAt) phase.probeAt = now;
  }

  /** Hears that a try which was settled as good at `settledAt` has failed after all. */
  overturn({ phase }: Pass, settledAt: number, now: number): void {
    if (phase === this.#phase && now - settledAt < this.#rules.window) this.#count(now, 0, 1);
  }

  #count(now: number, total: number, failures: number): void {
    const { tries } = this.#phase;
    const { minimumCalls, failureRatio } = this.#rules;
    tries.add(now, total, failures);
    if (tries.total >= minimumCalls && tries.marked / tries.total >= failureRatio)
      this.#enter("open", now);
  }

  #enter(state: CircuitState, now: number): Phase {
    const { window, openFor } = this.#rules;
    const phase = { state, tries: new RecentTally(window), probeAt: now + openFor };
    this.#phase = phase;
    this.#onChange(state);
    return phase;
  }
}
