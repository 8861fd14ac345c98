// What the other duefront packages are built from, mostly in ticks. None of it is promised to anyone else.
export { UNIT_SECONDS } from './axis';
export { preemptiveBound } from './bounds';
export { type Calendar, countBelow, earliestFit, endOnClock, workingTime } from './calendar';
export { createConflict, createReason } from './conflict';
export { withDuration } from './equalize';
export { shown } from './errors';
export { type Candidate, createFront, isWholeFront, pointIndex } from './front';
export { cornersOf, type Goal, QUESTION_RULES, toGoal } from './goal';
export { checkInstance, checkOptions, type OptionRules } from './guards';
export { deadlinesFor, type Jobs, type Rules } from './model';
export type { Precedence } from './precedence';
export { RankSet } from './rank-set';
export { type Arrivals, byRank, jobsOfRanks, rankByDue, type Ranking, sortByRelease, type SortedJobs } from './ranking';
export { largestMagnitude } from './scale';
export { schrageRanks, sortForSchrage } from './schrage';
export { gather, sortedIndexes } from './sort';
export { withRelatives } from './subset';
export { deliberateWaits, type Wait } from './waits';
