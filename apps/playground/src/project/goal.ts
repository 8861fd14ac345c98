import type { CriterionName } from '@duefront/core';
import { anyWeighted } from '@duefront/core/internal';

/** Limits as the user typed them. */
export type Limits = Readonly<Partial<Record<CriterionName, string>>>;

/** What to solve for. Without `criteria` and `minimize`, the page chooses a front when the jobs are opened. */
export interface Goal {
  /** The two criteria of the front. */
  readonly criteria?: readonly CriterionName[];
  /** In place of a front: one schedule, the best by each of these in turn. */
  readonly minimize?: readonly CriterionName[];
  readonly limits?: Limits;
}

export const LATENESS_AND_FINISH: readonly CriterionName[] = ['lateness', 'makespan'];
export const LATE_JOBS_AND_LATENESS: readonly CriterionName[] = ['late-jobs', 'lateness'];

/** What is empty is left out, so that work which uses none of this is stored as it always was. */
export function withGoal<P extends { readonly goal?: Goal }>(project: P, changes: Goal): P {
  const { criteria, minimize, limits = {} } = { ...project.goal, ...changes };
  const set = Object.entries(limits).filter(([, text]) => text);
  const goal = {
    ...(criteria && { criteria }),
    ...(minimize && { minimize }),
    ...(set.length > 0 && { limits: Object.fromEntries(set) }),
  };
  return { ...project, goal: Object.keys(goal).length > 0 ? goal : undefined };
}

export function usesWeights({ criteria = [], minimize = criteria, limits = {} }: Goal = {}): boolean {
  return anyWeighted([...minimize, ...(Object.keys(limits) as CriterionName[])]);
}
