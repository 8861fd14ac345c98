import type { CornerProof, Proof } from '@duefront/core';
import { cornersOf } from '@duefront/core/internal';
import type { Archive } from '../portfolio/archive';
import { decide } from './decomposition';
import type { Coroutine } from '../portfolio/coroutine';
import { flatten, mostSteps } from './proof-tree';
import type { WindowBuilder } from '../relaxation/windows';

/** The most steps in all the corners of one proof. */
const MOST_IN_ALL = 3e6;

/** Refutes each corner of a settled archive by branch and bound. Null if that takes more steps than a proof may have. */
export function* prove(builder: WindowBuilder, archive: Archive, changes: number): Coroutine<Proof | null> {
  const { size, model } = builder.problem;
  const corners: CornerProof[] = [];
  let left = MOST_IN_ALL;
  for (const limits of cornersOf(archive.goal, archive.points)) {
    const steps = Math.min(left, mostSteps(size + model.walls.length));
    const answer = yield* decide(builder, limits, { nodes: Infinity, changes, steps });
    if (answer.is === 'met') throw new Error('A corner that was closed holds a schedule. Please report this bug.');
    if (answer.is === 'unknown' || !answer.tree) return null;
    corners.push({ kind: 'tree', steps: flatten(answer.tree) });
    left -= answer.tree.size;
    yield answer.tree.size;
  }
  return { version: 1, corners };
}
