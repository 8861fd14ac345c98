// What the other duefront packages are built from, mostly in ticks. None of it is promised to anyone else.
export { UNIT_SECONDS } from './time/axis';
export { overloadedWindow, preemptiveBound } from './algorithms/preemptive-bound';
export { type Calendar, countBelow, earliestFit, endOnClock, workingTime } from './time/calendar';
export { createConflict, createReason } from './engine/conflict';
export { withDuration } from './problem/equalize';
export { shown } from './errors/input-error';
export { type Candidate, createFront, isWholeFront, pointIndex } from './engine/front';
export { cornersOf, type Goal, QUESTION_RULES, toGoal } from './engine/goal';
export { checkInstance, checkOptions, type OptionRules } from './errors/guards';
export { deadlinesFor, type Jobs, type Rules } from './problem/model';
export type { Precedence } from './problem/precedence';
export { RankSet } from './algorithms/rank-set';
export {
  type Arrivals,
  byRank,
  jobsOfRanks,
  rankByDue,
  type Ranking,
  sortByRelease,
  type SortedJobs,
} from './algorithms/ranking';
export { largestMagnitude } from './time/scale';
export { schrageRanks, sortForSchrage } from './algorithms/schrage';
export { gather, sortedIndexes } from './algorithms/radix-sort';
export { withRelatives } from './problem/subset';
export { deliberateWaits, type Wait } from './solution/waits';
export { breaksIn, workingParts } from './time/working-parts';
