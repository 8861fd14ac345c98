import type { Criteria } from '@duefront/core';
import type { Archive } from '../portfolio/archive';
import { within } from '../portfolio/objective-space';
import { type Answer, decide } from './decomposition';
import type { Coroutine } from '../portfolio/coroutine';
import type { WindowBuilder } from '../relaxation/windows';

type Axis = keyof Criteria;

const FIRST_NODES = 16;

/**
 * Search in the objective space. Each open corner of the archive is a box that may hold a better point, and branch and
 * bound finds one or shows that the box is empty. A round visits every box; one that leaves any undecided is repeated
 * with four times the nodes.
 */
export class BoxSearch {
  /** The jobs behind the last refutation. */
  blamed: Int32Array | null = null;
  private nodes = FIRST_NODES;

  /** `changes` caps the length of the trail. */
  constructor(
    private readonly builder: WindowBuilder,
    private readonly archive: Archive,
    private readonly changes: number,
  ) {}

  *run(): Coroutine {
    const { archive } = this;
    const makespanFirst = archive.goal.want === 'makespan';
    while (archive.open.length > 0) {
      let stuck = false;
      // The corners change under our hands, so the next one is found by its lateness: each round visits it once.
      let corner = makespanFirst ? archive.open[0] : archive.open.at(-1);
      while (corner) {
        const { maxLateness } = corner;
        const found = yield* this.probe(corner, this.nodes);
        if (found === 'unknown') {
          stuck = true;
          const last = corner.makespan === archive.goal.makespan && !makespanFirst;
          yield* this.raiseLowerBound(corner, last ? 'maxLateness' : 'makespan');
        } else if (found !== 'refuted') {
          const [first, second]: Axis[] = makespanFirst ? ['makespan', 'maxLateness'] : ['maxLateness', 'makespan'];
          const best = yield* this.descend(found, corner, first);
          // Without due dates the lateness is -Infinity, which is no limit to hold a schedule to.
          yield* this.descend(best, best[first] === -Infinity ? corner : { ...corner, [first]: best[first] }, second);
        }
        const again = typeof found !== 'string';
        const isNext = (other: Criteria): boolean =>
          other.maxLateness === maxLateness ? again : other.maxLateness < maxLateness === makespanFirst;
        corner = makespanFirst ? archive.open.find(isNext) : archive.open.findLast(isNext);
      }
      if (stuck) this.nodes *= 4;
    }
  }

  /**
   * Lowers one criterion of `best` within `limits`. It tries the lower bound, then by turns one tick less than the best
   * and the middle: the first two often settle it at once, and the last keeps the probes logarithmic.
   */
  private *descend(best: Criteria, limits: Criteria, axis: Axis): Coroutine<Criteria> {
    let low = this.archive.least(axis, limits);
    for (let turn = 0; low < best[axis]; turn++) {
      const high = best[axis] - 1;
      const value = turn === 0 ? low : turn % 2 === 1 ? high : Math.floor((low + high) / 2);
      const found = yield* this.probe({ ...limits, [axis]: value }, value === high ? this.nodes : this.nodes / 4);
      if (typeof found === 'string') low = value + 1;
      else best = found;
    }
    return best;
  }

  /** Bisects for the largest value of one criterion that is cheap to refute, to narrow the gap of a hard corner. */
  private *raiseLowerBound(corner: Criteria, axis: Axis): Coroutine {
    let low = this.archive.least(axis, corner);
    let high = corner[axis] - 1;
    for (let turn = 0; low <= high && Number.isFinite(high - low); turn++) {
      const value = turn === 0 ? low : Math.floor((low + high) / 2);
      const found = yield* this.probe({ ...corner, [axis]: value }, this.nodes / FIRST_NODES);
      if (found === 'refuted') low = value + 1;
      else high = value - 1;
    }
  }

  /** Asks for a schedule within `limits`, and tells the archive what came of it. */
  private *probe(limits: Criteria, nodes: number): Coroutine<Criteria | Exclude<Answer['is'], 'met'>> {
    const { builder, archive } = this;
    if (!archive.isOpen(limits)) return 'refuted';
    const known = archive.points.find((point) => within(point, limits));
    if (known) return known;
    const answer = yield* decide(builder, limits, { nodes, changes: this.changes, steps: 0 });
    if (answer.is === 'unknown') return answer.is;
    if (answer.is === 'refuted') {
      this.blamed = answer.blamed;
      archive.refute(limits);
      return answer.is;
    }
    const found = archive.offer(answer.order);
    if (!found || !within(found, limits)) throw new Error('Branch and bound broke its limits. Please report this bug.');
    yield 100 + 3 * builder.problem.size;
    return found;
  }
}
