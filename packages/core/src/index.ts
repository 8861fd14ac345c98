export type { TimeAxis, TimeUnit } from './axis';
export { type Job, type JobColumns, MAX_JOBS } from './columns';
export type { Conflict, Explanation, Reason, WaitReason } from './conflict';
export { InputError, type InputPlace } from './errors';
export type { Figure, FigureAxis, FigurePanel, FigureSeries } from './figure';
export type { Engine, Front, FrontPoint, Method, Outcome, Status, StopReason, TradeOff } from './front';
export type { Question } from './goal';
export {
  createInstance,
  type Instance,
  type InstanceOptions,
  type Interval,
  jobAt,
  jobId,
  type ResolvedJob,
} from './instance';
export type { Criteria, Problem } from './model';
export type { CornerProof, Proof } from './proof';
export { type Result, type ResultOptions, type ResultPoint, toResult } from './result';
export { type PlanRow, type ScheduledJob, scheduledJob, scheduleRows, tardiness } from './schedule';
export { schrageOrder } from './schrage';
export { selectJobs } from './subset';
export { type Tick, toLateness, toTicks, toTime } from './time';
export { type Timetable, timetable } from './timetable';
export type { TraceStep } from './trace';
