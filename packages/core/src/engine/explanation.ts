import type { Interval } from '../time/interval';
import type { Conflict } from './conflict';

/** One deliberate idle time and its purpose, in the caller's units. */
export interface WaitReason extends Interval {
  /** The job that the machine waits for. */
  readonly waitsFor: number;
  /** With machines: the one that waits. */
  readonly machine?: string;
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
    /** Present if there would be more changeover time: how much. */
    readonly addsChangeover?: number;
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
  /** Present if there would also be more changeover time: how much. */
  readonly addsChangeover?: number;
}

/** A change of family, and what it bought. Jobs are given by their indexes. */
export interface ChangeoverReason {
  /** The job that the machine changes over for: the first of a run of one family. */
  readonly index: number;
  /** With machines: the one that changes over. */
  readonly machine?: string;
  /** Null at the start, for a machine that is set up for nothing. */
  readonly from: string | null;
  readonly to: string;
  readonly time: number;
  /**
   * What would happen if this run joined the next run of its family, or else the one before, and the rest kept their
   * order. Absent if the family has no other run.
   */
  readonly otherwise?: {
    readonly joins: 'next' | 'previous';
    /** The changeover time that this would save. Without the triangle inequality it can be negative. */
    readonly saves: number;
    /**
     * The worst that would follow:
     * - `breaks-rule`: job `index` would miss a hard deadline or a pin, or run before one that it waits for.
     * - `makes-late`: job `index` would end later than now, with this `lateness`: above 0, or above the maximum.
     * - `ends-later`: the last job, `index`, would end later.
     * - `none`: none of those.
     */
    readonly harm: 'breaks-rule' | 'makes-late' | 'ends-later' | 'none';
    readonly index?: number;
    readonly lateness?: number;
  };
}

/** The machine that holds a schedule up most. Jobs are given by their indexes. */
export interface Bottleneck {
  readonly machine: string;
  /** The job that was traced back: the one with the maximum lateness, or the last to end. */
  readonly index: number;
  readonly criterion: 'lateness' | 'makespan';
  /**
   * The critical path: jobs that each start as soon as the one before allows, on its machine or as its predecessor, ending on
   * `index`. Of a longer path, the last 50. It is that job alone if no other holds it up; `machine` is then the busiest.
   */
  readonly path: number[];
  /** How many jobs of the whole path run on `machine`, and the time that they and their changeovers take there. */
  readonly jobs: number;
  readonly time: number;
  /** The other machines that may run all of those jobs. The lack of time is then theirs too. */
  readonly sharedWith: string[];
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
  /** With changeovers: the changes of family that take time, in running order; at most 50. */
  readonly changeovers?: ChangeoverReason[];
  /**
   * With machines. Waits, sacrifices and changeovers then move a job on its own machine only. Where jobs wait for others,
   * there are no sacrifices or changeovers, and a very long list has only its first waits.
   */
  readonly bottleneck?: Bottleneck;
}
