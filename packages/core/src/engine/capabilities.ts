import type { CriterionName } from '../criteria/criteria';
import { checkInstance, SAME_VERSION } from '../errors/guards';
import { InputError } from '../errors/input-error';
import { type Feature, featureNoun } from '../problem/features';
import type { Problem } from '../problem/model';
import type { Goal } from './goal';

/**
 * What a method supports. It lists what it can do and not what it cannot, so that it refuses a rule or a criterion that
 * was added after it was written.
 */
export interface Capabilities {
  readonly features: readonly Feature[];
  readonly criteria: readonly CriterionName[];
  /** How its refusal begins, before the names: "Algorithm M cannot honour". */
  readonly refusal: string;
  /** What to do instead. Absent for a method that supports all that the core of its own release has. */
  readonly remedy?: string;
}

/** What the instance and the goal use and the method does not support, in words. */
export function unsupported({ features, criteria }: Capabilities, problem: Problem, goal?: Goal): string[] {
  checkInstance(problem);
  return [
    ...problem.features.filter((name) => !features.includes(name)).map(featureNoun),
    ...(goal?.criteria ?? []).filter(({ name }) => !criteria.includes(name)).map(({ noun }) => `a goal on the ${noun}`),
  ];
}

/** Throws an `InputError` (`unsupported-rule`) that names whatever the method does not support. */
export function requireSupport(capabilities: Capabilities, problem: Problem, goal?: Goal): void {
  const names = unsupported(capabilities, problem, goal);
  if (names.length === 0) return;
  const { refusal, remedy = SAME_VERSION } = capabilities;
  throw new InputError('unsupported-rule', `${refusal} ${names.join(' or ')}`, remedy);
}
