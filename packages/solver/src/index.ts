export { approximateFront } from './approximate';
export { explainPoint } from './explain';
export { type Progress, type RunOptions, SEARCH_SECONDS, type SolveOptions } from './options';
export { type PickOptions, pickPoint, type ScheduleOptions, solveFront, solveSchedule } from './solve';
