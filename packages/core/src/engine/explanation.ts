import type { Interval } from '../time/interval';
import type { Conflict } from './conflict';

/** One deliberate idle time and its purpose, in the caller's units. */
export interface WaitReason extends Interval {
  /** The job that the machine waits for. */
  readonly waitsFor: number;
  /** The job that could have started at `from`. */
  readonly passedOver: number;
  /** If that job went first and the rest kept their order, job `index` would end with this lateness. */
  readonly otherwise: {
    readonly index: number;
    readonly lateness: number | null;
    /** It would miss its hard deadline, or its pin. */
    readonly missesDeadline: boolean;
    /** Present if the schedule was seen to finish later, as it can where the jobs then fit worse around downtime. */
    readonly endsLater?: true;
    /** Present if neither of those nor the maximum lateness stands in the way, but job `index` would be late, or later. */
    readonly addsTardiness?: true;
  };
}

/** A late job, and whom it is late for. Jobs are given by their indexes. */
export interface Sacrifice {
  readonly index: number;
  readonly lateness: number;
  /** Present if it is late even when it goes first: by how much. */
  readonly unavoidable?: number;
  /**
   * What would happen if it moved just far enough forward to be on time, or as little late as it can be, and the rest
   * kept their order:
   * - `impossible`: it ends as early as it can already.
   * - `breaks-rule`: the jobs of `inFavourOf` would miss a hard deadline or a pin.
   * - `makes-late`: they are on time, and would be late.
   * - `makes-later`: they are late too, and would be later.
   * - `delays`: no other job would be late for it; they would only end later.
   */
  readonly otherwise: 'impossible' | 'breaks-rule' | 'makes-late' | 'makes-later' | 'delays';
  /** In running order; at most 20. */
  readonly inFavourOf: number[];
  /** How many such jobs there are. */
  readonly count: number;
}

/** Why a schedule is as it is. */
export interface Explanation {
  /** The jobs that rule out any less lateness; absent where that is not proved, or no job has a due date. */
  readonly conflict?: Conflict;
  /** The conflict holds only because all jobs must end by this time. Absent if it holds at any finish time. */
  readonly finishBy?: number;
  readonly waits: WaitReason[];
  /** The late jobs, from the latest down; at most 50. Absent if no job is late. */
  readonly sacrifices?: Sacrifice[];
}
