import { type CriterionName, InputError, type Question } from '@duefront/core';
import { CRITERIA, toGoal } from '@duefront/core/internal';
import { type Clock, type JobList, parseLimit } from '@duefront/io';
import { type Goal, LATENESS_AND_FINISH } from '../project/goal';

/**
 * A project's goal as the solver takes it. Throws an `InputError` for a limit that cannot be read, or a sum that is too
 * large.
 */
export function toQuestion({ criteria, minimize, limits: typed }: Goal, { instance }: JobList, clock: Clock): Question {
  const read = ([name, text]: [string, string]): [string, number] => {
    const criterion = CRITERIA[name as CriterionName];
    try {
      return [name, parseLimit(criterion, text, clock)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { code, problem, remedy } = error.cause instanceof InputError ? error.cause : error;
      throw new InputError(code, `the limit on the ${criterion.noun}: ${problem}`, remedy);
    }
  };
  const limits = typed && Object.fromEntries(Object.entries(typed).map(read));
  const question = minimize ? { minimize: minimize[0], thenBy: minimize.slice(1), limits } : { criteria, limits };
  toGoal(instance, minimize ? question : { criteria: criteria ?? LATENESS_AND_FINISH, limits });
  return question;
}
