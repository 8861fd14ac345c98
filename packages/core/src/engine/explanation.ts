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
  };
}

/** Why a schedule is as it is. */
export interface Explanation {
  /** The jobs that rule out any less lateness; absent where that is not proved, or no job has a due date. */
  readonly conflict?: Conflict;
  /** The conflict holds only because all jobs must end by this time. Absent if it holds at any finish time. */
  readonly finishBy?: number;
  readonly waits: WaitReason[];
}
