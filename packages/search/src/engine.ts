import {
  type Conflict,
  type Engine,
  type Front,
  InputError,
  type Instance,
  type Proof,
  type Question,
  schrageOrder,
  type StopReason,
} from '@duefront/core';
import {
  type Capabilities,
  requireSupport,
  checkInstance,
  checkOptions,
  createConflict,
  createFront,
  type Goal,
  toGoal,
} from '@duefront/core/internal';
import { Archive } from './portfolio/archive';
import { conflictingJobs } from './relaxation/conflict';
import { Heuristics } from './portfolio/heuristics';
import { MOST_JOBS_FOR_LABELS, searchLabels } from './dynamic-programming/labelling';
import { prove } from './branch-and-bound/prove';
import { relaxedBound } from './relaxation/preemptive';
import { BoxSearch } from './branch-and-bound/box-search';
import type { Coroutine } from './portfolio/coroutine';
import { type Member, interleave } from './portfolio/interleave';
import { WindowBuilder } from './relaxation/windows';

/** `auto` runs both exact methods and the heuristics in turns. The others run one exact method alone. */
export type SearchMethod = 'auto' | 'branch' | 'labels';

/** What a search is to find, and with what means. */
export interface SearchOptions {
  /** Asks for one point. Default: the whole front. */
  readonly question?: Question;
  /** @internal In place of a question. */
  readonly goal?: Goal;
  /**
   * Orders to try, each with every job once and after those that it waits for; they may miss hard deadlines.
   * They are read one at a time, and only by `auto` on a list that is not settled at once.
   */
  readonly seeds?: Iterable<Int32Array>;
  /** Go on after the goal is settled until there is a proof, or it is clear that one would be too large. */
  readonly proof?: boolean;
  /** Default: `auto`. Where `labels` runs out of memory, or has more than 2,000 jobs, `branch` takes over. */
  readonly method?: SearchMethod;
  /** Roughly the most bytes to use, beyond a few hundred for each job. Default: 512 MiB. */
  readonly memoryLimit?: number;
}

/** @internal Search works on time windows, walls and precedence, so it takes every rule that comes down to those. */
export const SEARCH: Capabilities = {
  features: ['unequal-lengths', 'start', 'deadline', 'precedence', 'downtime', 'pause', 'avoidable', 'pin'],
  criteria: ['lateness', 'makespan'],
  refusal: 'search cannot honour',
};

/** Steps double in work from the first to the longest, which takes a few milliseconds. */
const FIRST_STEP = 64;
const LONGEST_STEP = 200_000;
const BYTES_PER_CHANGE = 200;
/** Work for each unit that branch and bound gets. With few jobs the labels are likely to finish, so they get most. */
const SHARES = { few: { labels: 8, beams: 1, annealing: 1 }, many: { labels: 1, beams: 4, annealing: 3 } };
const FEW_JOBS = 60;

/**
 * An exact solver for jobs of any length, under every shop rule. Even 1 | r_j | L_max is strongly NP-hard, so it may not
 * finish in any useful time: after any step, `front` gives the best schedules so far and true lower bounds.
 */
export function createSearchEngine(instance: Instance, options: SearchOptions = {}): Engine {
  checkInstance(instance);
  checkOptions(options, {
    question: 'object',
    goal: 'object',
    seeds: 'object',
    proof: 'boolean',
    method: ['auto', 'branch', 'labels'],
    memoryLimit: 'number',
  });
  const { goal = toGoal(instance, options.question), method = 'auto', memoryLimit = 2 ** 29 } = options;
  requireSupport(SEARCH, instance, goal);
  if (!(memoryLimit > 0)) {
    throw new InputError('bad-option', `found ${memoryLimit}`, 'Give a number of bytes', { field: 'memoryLimit' });
  }
  if (instance.size > 0) return new Search(instance, { ...options, goal, method, memoryLimit });
  const front = createFront(instance, goal, { method: 'search', candidates: [] });
  return { step: () => true, front: () => (options.proof ? { ...front, proof: { version: 1, corners: [] } } : front) };
}

class Search implements Engine {
  private readonly coroutine: Coroutine;
  private quota = FIRST_STEP;
  private archive: Archive | null = null;
  private boxSearch: BoxSearch | null = null;
  private conflict: Conflict | undefined;
  private proof: Proof | null = null;

  constructor(
    private readonly instance: Instance,
    private readonly options: SearchOptions & Required<Pick<SearchOptions, 'goal' | 'method' | 'memoryLimit'>>,
  ) {
    this.coroutine = this.run();
  }

  step(): boolean {
    for (let work = 0; work < this.quota;) {
      const { done, value } = this.coroutine.next();
      if (done) return true;
      work += value;
    }
    this.quota = Math.min(2 * this.quota, LONGEST_STEP);
    return false;
  }

  front(stoppedBy: StopReason = 'aborted'): Front {
    const { instance, archive, options } = this;
    const { goal } = options;
    const candidates = archive?.candidates() ?? [];
    const lowerBounds = archive?.lowerBounds ?? [relaxedBound(instance, new WindowBuilder(instance).arrivals.job)];
    const settled = archive?.open.length === 0;
    if (settled && candidates.length === 0) {
      this.conflict ??= createConflict(instance, conflictingJobs(instance, goal, this.boxSearch?.blamed ?? null));
    }
    const state = settled ? { conflict: this.conflict } : { open: { stoppedBy, lowerBounds } };
    const front = createFront(instance, goal, { method: 'search', candidates, ...state });
    return options.proof ? { ...front, proof: this.proof } : front;
  }

  private *run(): Coroutine {
    const { instance, options } = this;
    const { goal, seeds = [], method, memoryLimit } = options;
    const { size } = instance;
    const builder = new WindowBuilder(instance);
    // The labels get half of the memory, and the beams, the trail and the archive's orders share the rest.
    const capacity = Math.max(2, memoryLimit / 8 / (4 * size));
    const changes = 10_000 + 2 * size + memoryLimit / 4 / BYTES_PER_CHANGE;
    const archive = (this.archive = new Archive(
      instance,
      goal,
      relaxedBound(instance, builder.arrivals.job),
      capacity,
    ));
    const plain = schrageOrder(instance);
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
