import type { GanttSchedule } from '@duefront/charts';
import type { Jobs, Shown, Solution } from '../state/solution';
import type { Blame } from '../worker/messages';

/** What the Gantt chart shows: a point's schedule, or, where none exists, the jobs to blame. */
export interface Subject {
  readonly jobs: Jobs;
  readonly schedule: GanttSchedule;
  readonly plan?: Shown;
  readonly blame?: Blame;
  readonly blameLabel: string;
}

/** Up to this many jobs, each keeps its row at any zoom. With more, the rows are those in view. */
export const MOST_ROWS = 60;

const NO_SCHEDULE: GanttSchedule = { order: new Int32Array(), start: new Float64Array(), end: new Float64Array() };

export function subjectOf({ answer, plan, reasons, unmet }: Solution): Subject | undefined {
  if (answer?.blame) return { jobs: answer.jobs, schedule: NO_SCHEDULE, blame: answer.blame, blameLabel: 'To blame' };
  if (!plan) return undefined;
  const { jobs } = plan.answer;
  const shown = { jobs, schedule: plan.timetable, plan };
  if (unmet?.blame && unmet.jobs === jobs) return { ...shown, blame: unmet.blame, blameLabel: 'Break the limits' };
  return { ...shown, blame: reasons?.plan === plan ? reasons.blame : undefined, blameLabel: 'Force the lateness' };
}
