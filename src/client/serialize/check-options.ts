import { checkLimits } from "../../pipeline/serialize/check-limits.ts";
import { refuseOnThrow } from "../../pipeline/serialize/refuse-on-throw.ts";
import { refuseBadSchemas } from "../../pipeline/validate/schema.ts";
import type { RetryBudget, RootStage } from "../options.ts";
import { toRetryOptions } from "../retry/with-retry-rules.ts";

const isBudget = ({ countCall, takeRetry }: RetryBudget): boolean =>
  typeof countCall === "function" && typeof takeRetry === "function";

/** Refuses the options that a later stage could not use, so that nothing is sent. */
export const checkOptions: RootStage<string, string> = /* @__PURE__ */ refuseOnThrow(
  (url, { options: { timeout, attemptTimeout, maxBytes, retry, schema, errorSchema } }) => {
    const { limit, budget } = toRetryOptions(retry);
    checkLimits({ timeout, attemptTimeout, maxBytes, retry: limit });
    refuseBadSchemas({ schema, errorSchema });
    if (budget && !isBudget(budget))
      throw new TypeError("invalid retry.budget: it must have countCall and takeRetry");
    return url;
  },
);
