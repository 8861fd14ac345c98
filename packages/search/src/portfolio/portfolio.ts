import type { Criteria, Problem, Proof, Solution } from '@duefront/core';
import type { Archive } from './archive';
import type { Coroutine } from './coroutine';

/** Methods that take turns on one archive. */
export interface Portfolio<V extends Criteria> {
  readonly archive: Archive<V>;
  readonly proof: Proof | null;
  /** Ends once the goal is settled. */
  run(): Coroutine;
  /** Once it is settled that no schedule exists: jobs that cannot meet the limits even alone, ascending. */
  blamed(): number[];
}

export interface PortfolioOptions {
  readonly method: 'auto' | 'branch' | 'labels';
  /** The labels get half of it, and the beams or the relaxations, the trail and the archive's orders share the rest. */
  readonly memoryLimit: number;
  readonly seeds?: Iterable<Int32Array>;
  readonly known?: Solution;
  readonly proof?: boolean;
}

const BYTES_PER_CHANGE = 200;

export function archiveCapacity({ size }: Problem, { memoryLimit }: PortfolioOptions): number {
  return Math.max(2, memoryLimit / 8 / (4 * size));
}

export function trailLength({ size }: Problem, { memoryLimit }: PortfolioOptions): number {
  return 10_000 + 2 * size + memoryLimit / 4 / BYTES_PER_CHANGE;
}
