import type { Instance } from '@duefront/core';
import { JOB_TIME_RULES, type JobTimes } from '@duefront/core/internal';

interface RuleWords {
  /** What a job can miss. */
  readonly noun: string;
  /** What a schedule must do. */
  readonly demand: string;
}

const WORDS: Readonly<Record<keyof JobTimes, RuleWords>> = {
  deadline: { noun: 'hard deadline', demand: 'meet the hard deadlines' },
  pin: { noun: 'pinned start', demand: 'keep the pinned starts' },
};

/** The words for each rule that gives any job a time of its own; with `job`, that gives this job one. */
export function timeRuleWords({ rules }: Instance, job?: number): RuleWords[] {
  const applies = (times: Float64Array | null): boolean =>
    times !== null && (job === undefined || times[job] < Infinity);
  return JOB_TIME_RULES.filter((name) => applies(rules[name])).map((name) => WORDS[name]);
}
