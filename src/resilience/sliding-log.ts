/** Allows `limit` events in any span of `interval` milliseconds. */
export class SlidingLog {
  readonly #limit: number;
  readonly #interval: number;
  /** When each event stops counting, oldest first. Those before `#first` have stopped. */
  #expiries: number[] = [];
  #first = 0;

  constructor(limit: number, interval: number) {
    this.#limit = limit;
    this.#interval = interval;
  }

  isEmpty(now: number): boolean {
    return (this.#expiries.at(-1) ?? now) <= now;
  }

  /** Takes back the event that was recorded at `time`, if it still counts. */
  forget(time: number): void {
    const index = this.#expiries.lastIndexOf(time + this.#interval);
    if (index >= this.#first) this.#expiries.splice(index, 1);
  }

  /** Records an event and gives 0, or gives the time until there is room for one. */
  take(now: number): number {
    while ((this.#expiries[this.#first] ?? Infinity) <= now) this.#first++;
    if (this.#first * 2 > this.#expiries.length) {
      this.#expiries = this.#expiries.slice(this.#first);
      this.#first = 0;
    }
    if (this.#expiries.length - this.#first >= this.#limit)
      return this.#expiries[this.#first]! - now;
    this.#expiries.push(now + this.#interval);
    return 0;
  }
}
