import { type Criterion, type Values } from '@duefront/core/internal';
import type { Archive } from '../portfolio/archive';
import type { Coroutine } from '../portfolio/coroutine';
import { IDLE } from '../portfolio/interleave';
import type { WindowBuilder } from '../relaxation/windows';
import { type CutEffort, type CutResult, keptLimits, LateJobsSearch } from './late-jobs';

/** A front has many corners to visit before any deserves a long search. */
const FIRST_NODES = { front: 16, schedule: 200 };

/**
 * Takes branch and cut to each open corner of the archive, and again with four times the nodes to those that it left
 * undecided. Where lateness or makespan is minimised too, it bisects for the least that keeps a count.
 */
export class CornerSearch {
  /** For each open corner that was tried: the nodes that it had; Infinity if they were enough. */
  private readonly tried = new Map<string, number>();
  private nodes: number;

  constructor(
    private readonly builder: WindowBuilder,
    private readonly archive: Archive<Values>,
    private readonly criterion: Criterion,
    private readonly caps: Omit<CutEffort, 'nodes'>,
  ) {
    this.nodes = FIRST_NODES[archive.goal.want === 'front' ? 'front' : 'schedule'];
  }

  *run(): Coroutine {
    const { archive, criterion } = this;
    const other = archive.goal.objectives.find(({ combine }) => combine === 'max');
    const nodesHad = (corner: Values): number => this.tried.get(keyOf(corner)) ?? 0;
    for (;;) {
      const corner = archive.open.findLast((one) => nodesHad(one) < this.nodes);
      if (corner) {
        const { found, complete } = yield* this.probe(corner);
        const open = new Set(archive.open.map(keyOf));
        for (const key of this.tried.keys()) if (!open.has(key)) this.tried.delete(key);
        this.tried.set(keyOf(corner), complete ? Infinity : this.nodes);
        const isFirst = archive.goal.want === 'front' || archive.goal.objectives[0] === criterion;
        if (!found || !other) continue;
        yield* this.descend(isFirst ? { ...corner, [criterion.field]: found[criterion.field] } : corner, found, other);
      } else if (archive.open.some((one) => nodesHad(one) < Infinity)) this.nodes *= 4;
      else yield IDLE;
    }
  }

  /** Lowers `best` on a maximum. One tick less keeps every third turn: it ends the search wherever `best` is the answer. */
  private *descend(limits: Values, best: Values, { field }: Criterion): Coroutine {
    let low = this.archive.least(field, limits);
    for (let turn = 0; low < best[field]; turn++) {
      const value = turn % 3 === 2 ? best[field] - 1 : Math.floor((low + best[field] - 1) / 2);
      const { found } = yield* this.probe({ ...limits, [field]: value });
      if (found) best = found;
      else low = value + 1;
    }
  }

  private *probe(limits: Values): Coroutine<CutResult> {
    const { builder, archive, criterion, nodes } = this;
    return yield* new LateJobsSearch(builder, archive, criterion, limits, { ...this.caps, nodes }).run();
  }
}

function keyOf(limits: Values): string {
  return Object.values(keptLimits(limits)).join();
}
