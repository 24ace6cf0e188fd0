/** A wait of less than this share of the server's time made no difference. */
const SLIGHT_WAIT = 0.1;
/** How many times its usual reply time a server must have had, for a timeout to be its fault. */
const AMPLE_TIME = 2;
/** With each reply, the slowest one before it counts for this much less. */
const FADING = 0.95;

/** Tells a server that is too slow from a try that a queue left with too little time. */
export class TimeoutBlame {
  #slowReply: number | undefined;
  #isHanging = false;

  /** Hears of a good reply, which took `duration` milliseconds to its end. */
  hearReply(duration: number): void {
    this.#slowReply = Math.max(duration, (this.#slowReply ?? 0) * FADING);
    this.#isHanging = false;
  }

  /** Judges a try that timed out after `queued` ms in queues and `given` ms with the server. */
  isServersFault(queued: number, given: number): boolean {
    const hadItsChance =
      queued <= given * SLIGHT_WAIT || given > (this.#slowReply ?? Infinity) * AMPLE_TIME;
    // A server that hangs fills the queue, so that no later try has its full time. Those count
    // until it answers again, or the circuit would never open.
    this.#isHanging ||= hadItsChance;
    return this.#isHanging;
  }
}
