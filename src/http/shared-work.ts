import { isWorkerd } from "../hosts/workerd.ts";

const PULSE_MS = 100;
const LONGEST_SILENCE_MS = 500;

/**
 * Work that one call starts and others wait for. On workerd it never settles if the request that
 * started it ends first. So there it has a pulse, which stops with that request.
 */
export class SharedWork<T> {
  readonly outcome: Promise<T>;
  #lastPulse: number | undefined;

  constructor(outcome: Promise<T>) {
    this.outcome = outcome;
    if (!isWorkerd()) return;
    this.#lastPulse = Date.now();
    const pulse = setInterval(() => (this.#lastPulse = Date.now()), PULSE_MS);
    const finish = (): void => {
      clearInterval(pulse);
      this.#lastPulse = undefined;
    };
    outcome.then(finish, finish);
  }

  get isAbandoned(): boolean {
    return this.#lastPulse !== undefined && Date.now() - this.#lastPulse > LONGEST_SILENCE_MS;
  }

  /** Waits for the outcome. Gives `undefined` if the work is abandoned, and must be done again. */
  async join(): Promise<{ value: T } | undefined> {
    if (this.#lastPulse === undefined) return { value: await this.outcome };
    let watch: ReturnType<typeof setInterval> | undefined;
    try {
      return await new Promise((resolve, reject) => {
        watch = setInterval(() => this.isAbandoned && resolve(undefined), PULSE_MS);
        this.outcome.then((value) => resolve({ value }), reject);
      });
    } finally {
      clearInterval(watch);
    }
  }
}
