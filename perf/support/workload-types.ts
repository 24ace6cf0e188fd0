/** Makes one call, and says whether the answer was right. */
export type Operation = () => boolean | Promise<boolean>;

export interface Workload {
  inFlight: number;
  /** How many steps one operation repeats, for those too quick to time alone. */
  steps?: number;
  /** The first is the one that ratios refer to. */
  contenders: string[];
  /** Those that do not use fetch. They also get a ratio to the first of them. */
  nodeContenders?: string[];
  load(contender: string, url: string): Promise<Operation>;
}
