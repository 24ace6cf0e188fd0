import type { RetryBudget } from "../client/options.ts";
import { checkSetting, NOT_NEGATIVE } from "./check-setting.ts";
import { PerOrigin } from "./per-origin.ts";
import { RecentTally } from "./recent-tally.ts";
import { SlidingLog } from "./sliding-log.ts";

/** The options of `retryBudget`. */
export interface RetryBudgetOptions {
  /** The retries allowed for each call of the last 10 seconds. Default: 0.2. */
  ratio?: number | undefined;
  /** The retries allowed each second on top of those, so that a quiet client has some. Default: 10. */
  minPerSecond?: number | undefined;
}

const WINDOW = 10_000;

interface Account {
  /** Recent calls, and as marks the retries that they have paid for. */
  readonly calls: RecentTally;
  readonly reserve: SlidingLog | undefined;
}

/**
 * Bounds the retries to each origin, for the option `retry.budget`. Make one, and share it.
 *
 * A retry that it denies has no wait and no `onRetry`. The reconnections of `sse` are not retries.
 */
export function retryBudget(options: RetryBudgetOptions = {}): RetryBudget {
  const ratio = checkSetting("retryBudget", "ratio", options.ratio ?? 0.2, NOT_NEGATIVE);
  const rate = checkSetting(
    "retryBudget",
    "minPerSecond",
    options.minPerSecond ?? 10,
    NOT_NEGATIVE,
  );
  // A rate of 0.5 is one retry in two seconds.
  const burst = Math.ceil(rate);
  const accounts = new PerOrigin<Account>(
    () => ({
      calls: new RecentTally(WINDOW),
      reserve: rate ? new SlidingLog(burst, (1000 * burst) / rate) : undefined,
    }),
    ({ calls, reserve }) => {
      const now = performance.now();
      return calls.moveTo(now).total + calls.marked > 0 || reserve?.isEmpty(now) === false;
    },
  );

  return {
    countCall: (url) => accounts.of(url).calls.add(performance.now(), 1, 0),
    takeRetry(url) {
      const { calls, reserve } = accounts.of(url);
      const now = performance.now();
      // The reserve goes first, since what a second leaves of it is lost.
      if (reserve?.take(now) === 0) return true;
      calls.moveTo(now);
      if ((calls.marked + 1) / calls.total > ratio) return false;
      calls.add(now, 0, 1);
      return true;
    },
  };
}
