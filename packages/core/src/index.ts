export type { TimeAxis, TimeUnit } from './time/axis';
export { type Job, type JobColumns, MAX_JOBS } from './problem/columns';
export type { Conflict, Reason } from './engine/conflict';
export type { Explanation, WaitReason } from './engine/explanation';
export { InputError, type InputPlace } from './errors/input-error';
export type { Figure, FigureAxis, FigurePanel, FigureSeries } from './experiment-types/figure';
export type { Engine, Front, FrontPoint, Method, Outcome, Status, StopReason, TradeOff } from './engine/front';
export type { Question } from './engine/goal';
export {
  createInstance,
  type Instance,
  type InstanceOptions,
  type Interval,
  jobAt,
  jobId,
  type ResolvedJob,
} from './problem/instance';
export type { Criteria, Problem } from './problem/model';
export type { CornerProof, Proof } from './engine/proof';
export { type Result, type ResultOptions, type ResultPoint, toResult } from './engine/result';
export { type PlanRow, type ScheduledJob, scheduledJob, scheduleRows, tardiness } from './solution/schedule';
export { schrageOrder } from './algorithms/schrage';
export { selectJobs } from './problem/subset';
export { type Tick, toLateness, toTicks, toTime } from './time/ticks';
export { type Timetable, timetable } from './solution/timetable';
export type { TraceStep } from './engine/trace';
