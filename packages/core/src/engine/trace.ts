/**
 * One step of Algorithm M. Times are in the caller's units; `job` is an index into the input, and `position` a place
 * in the running order, both from 0. The `place` steps since the last `bound` or `pull`, on top of the positions that
 * it kept, are the schedule so far.
 */
export type TraceStep =
  /** A new strict bound y, null for ∞. CHECK keeps every barrier, and `kept` positions: up to the first that breaks y. */
  | { type: 'bound'; latenessBelow: number | null; kept: number }
  /** Schrage's rule fills a position. `waited`: a barrier kept the machine idle before it. */
  | {
      type: 'place';
      position: number;
      job: number;
      start: number;
      end: number;
      lateness: number | null;
      waited: boolean;
      /** With machines: the name of the one that runs it. Of m machines, position k is on the one at k mod m. */
      machine?: string;
    }
  /** CRISIS(X): the job at the last filled position is not below the bound. */
  | { type: 'crisis'; position: number; job: number; lateness: number }
  /**
   * `job` is Pull(X), and `restricted` is the set S(A, X] that ran after it, up to X. Their earliest release becomes the
   * `barrier` of `position`, before which nothing may start there, and all positions from there on are emptied.
   */
  | { type: 'pull'; position: number; job: number; restricted: number[]; barrier: number }
  /** The `count`-th schedule joins Φ. `replacesPrevious`: it ends no later than the one before, and so dominates it. */
  | { type: 'schedule'; count: number; maxLateness: number | null; makespan: number; replacesPrevious: boolean }
  /** The job in crisis has no Pull, so no schedule meets the bound, and Φ is complete. */
  | { type: 'fail'; position: number; job: number };
