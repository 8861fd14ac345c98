import { type Criteria, type Proof, schrageOrder } from '@duefront/core';
import type { Goal } from '@duefront/core/internal';
import { BoxSearch } from '../branch-and-bound/box-search';
import { prove } from '../branch-and-bound/prove';
import { MOST_JOBS_FOR_LABELS, searchLabels } from '../dynamic-programming/labelling';
import { conflictingJobs } from '../relaxation/conflict';
import { relaxedBound } from '../relaxation/preemptive';
import type { WindowBuilder } from '../relaxation/windows';
import { Archive } from './archive';
import type { Coroutine } from './coroutine';
import { Heuristics } from './heuristics';
import { interleave, type Member } from './interleave';
import { pairSpace } from './objective-space';
import { archiveCapacity, type Portfolio, type PortfolioOptions, trailLength } from './portfolio';

/** Work for each unit that branch and bound gets. With few jobs the labels are likely to finish, so they get most. */
const SHARES = { few: { labels: 8, beams: 1, annealing: 1 }, many: { labels: 1, beams: 4, annealing: 3 } };
const FEW_JOBS = 60;

/** The methods for lateness and makespan. */
export class PairPortfolio implements Portfolio<Criteria> {
  readonly archive: Archive;
  proof: Proof | null = null;
  private boxSearch: BoxSearch | null = null;

  constructor(
    private readonly builder: WindowBuilder,
    goal: Goal,
    private readonly options: PortfolioOptions,
  ) {
    const { problem, arrivals } = builder;
    const bound = relaxedBound(problem, arrivals.job);
    this.archive = new Archive(problem, pairSpace(goal), bound, archiveCapacity(problem, options));
  }

  blamed(): number[] {
    return conflictingJobs(this.builder.problem, this.archive.goal, this.boxSearch?.blamed ?? null);
  }

  *run(): Coroutine {
    const { builder, archive, options } = this;
    const { seeds = [], method, memoryLimit } = options;
    const { size } = builder.problem;
    const changes = trailLength(builder.problem, options);
    const plain = schrageOrder(builder.problem);
    archive.offer(plain);
    if (archive.open.length > 0) yield 100 + 30 * size;

    this.boxSearch = new BoxSearch(builder, archive, changes);
    const shares = size <= FEW_JOBS ? SHARES.few : SHARES.many;
    const members: Member[] = [{ coroutine: this.boxSearch.run(), share: 1, virtualTime: 0 }];
    const labels = size <= MOST_JOBS_FOR_LABELS ? searchLabels(builder, archive, memoryLimit / 2) : null;
    if (method === 'labels' && labels) yield* interleave(archive, [{ coroutine: labels, share: 1, virtualTime: 0 }]);
    if (method === 'auto') {
      // Branch and bound settles most lists in a few nodes, so it starts alone.
      const virtualTime = Math.min(10 * size * size, 300_000);
      const heuristics = new Heuristics(builder, archive, plain);
      members.push({ coroutine: heuristics.run(seeds), share: shares.annealing, virtualTime });
      if (labels) {
        members.push({ coroutine: labels, share: shares.labels, virtualTime });
        members.push({ coroutine: heuristics.beams(memoryLimit / 8), share: shares.beams, virtualTime });
      }
    }
    yield* interleave(archive, members);
    if (options.proof) this.proof = yield* prove(builder, archive, changes);
  }
}
