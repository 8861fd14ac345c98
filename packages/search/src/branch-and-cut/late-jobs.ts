import { type Criterion, NO_LIMITS, type Values, withRelatives } from '@duefront/core/internal';
import { meetDeadlines } from '../branch-and-bound/decomposition';
import { JobCosts } from '../job-costs';
import type { Archive } from '../portfolio/archive';
import type { Coroutine } from '../portfolio/coroutine';
import { Random } from '../random';
import type { WindowBuilder } from '../relaxation/windows';
import { Separator } from './cuts';
import { DualSimplex, type Row } from './dual-simplex';
import { LateChoice } from './late-choice';

export interface CutEffort {
  /** Give up after this many nodes. */
  readonly nodes: number;
  /** Caps the trail of the search that sequences a choice. */
  readonly changes: number;
  /** Caps the tableau. */
  readonly bytes: number;
}

export interface CutResult {
  /** No schedule within the limits has less of the criterion. It may be above the limit on that. */
  readonly least: number;
  /** The best schedule that it found within the limits that it knows. */
  readonly found: Values | null;
  /** More effort would find nothing more. */
  readonly complete: boolean;
}

/** Rounds of cuts at a node before it branches, unless the choice is whole. */
const ROUNDS = { root: 30, below: 2 };
const MOST_ROWS = 60;
const MOST_NOGOODS = 2000;
const PIVOTS = 20;

/** The limits that branch and cut keeps. */
export function keptLimits({ maxLateness, makespan, lateJobs, weightedLateJobs }: Values): Values {
  return { ...NO_LIMITS, maxLateness, makespan, lateJobs, weightedLateJobs };
}

/**
 * The fewest late jobs, or the least weight of them, by branch and cut. A linear program chooses who is late, so that no
 * window holds more work than time. Carlier's branch and bound then sequences a whole choice; if it cannot, one of the
 * jobs that it blames must be late, which is one more inequality (logic-based Benders decomposition).
 *
 * It keeps the limits on lateness, makespan and both counts, and ignores those on other sums.
 */
export class LateJobsSearch {
  private readonly choice: LateChoice;
  private readonly separator: Separator;
  private readonly program: DualSimplex;
  private readonly cost: Float64Array;
  /** Rows that are no cuts, and must come back whenever they are broken. */
  private readonly pool: Row[] = [];
  /** Fixed variables, in order. `other` marks a branch whose second case is still to come. */
  private readonly trail: { variable: number; other: boolean }[] = [];
  /** Only a cost of at most this is of use. */
  private cutoff: number;
  private found: Values | null = null;
  private least = 0;
  private undecided = false;

  constructor(
    private readonly builder: WindowBuilder,
    private readonly archive: Archive<Values>,
    private readonly criterion: Criterion,
    private readonly limits: Values,
    private readonly effort: CutEffort,
  ) {
    const choice = (this.choice = new LateChoice(builder, limits));
    const weightsFor = (counted: Criterion): Float64Array => {
      const { fixed } = new JobCosts(builder.problem, [[counted, 1]]);
      return fixed.map((_, at) => fixed[builder.arrivals.job[at]]);
    };
    const random = new Random();
    this.cost = weightsFor(criterion);
    this.separator = new Separator(choice);
    this.program = new DualSimplex(this.cost, () => random.fraction());
    this.cutoff = limits[criterion.field];
    for (let at = 0; at < choice.size; at++) {
      if (!choice.hasChoice(at)) this.program.lower[at] = this.program.upper[at] = choice.hopeless[at];
    }
    for (const other of archive.goal.criteria) {
      if (other === criterion || other.unit !== 'count' || limits[other.field] === Infinity) continue;
      const coefficient = weightsFor(other).map((weight) => -weight);
      this.pool.push({ column: Int32Array.from(coefficient.keys()), coefficient, least: -limits[other.field] });
    }
  }

  *run(): Coroutine<CutResult> {
    const { program } = this;
    let exhausted = false;
    yield 300 + 20 * this.choice.size;
    for (let node = 0; node < this.effort.nodes && !exhausted; node++) {
      const variable = yield* this.relax(node === 0);
      if (this.least > this.cutoff) exhausted = true;
      else if (variable < 0) exhausted = !this.backtrack();
      else {
        program.lower[variable] = 1;
        this.trail.push({ variable, other: true });
      }
    }
    const complete = (exhausted && !this.undecided) || this.least > this.cutoff;
    if (complete) this.raise(Infinity);
    return { least: this.least, found: this.found, complete };
  }

  /** Tells the archive of a bound that holds for every choice of use. On a long list the root alone takes a while. */
  private raise(bound: number): void {
    const least = Math.min(Math.ceil(bound), this.cutoff + 1);
    if (least <= this.least) return;
    this.least = least;
    this.archive.refute({ ...keptLimits(this.limits), [this.criterion.field]: least - 1 });
  }

  /** Solves and cuts one node. Returns the variable to branch on; -1 if the node is done with. */
  private *relax(isRoot: boolean): Coroutine<number> {
    const rounds = isRoot ? ROUNDS.root : ROUNDS.below;
    const { program, separator, choice } = this;
    for (let round = 0, stalls = 0; ;) {
      const { bound, solved } = program.solve(PIVOTS);
      if (isRoot) this.raise(bound);
      yield 50 + (program.visits >> 3) + separator.visits;
      program.visits = separator.visits = 0;
      if (bound > this.cutoff || bound === Infinity) return -1;
      if (!solved && ++stalls < 50 + choice.size) continue;
      const fractional = this.mostLate();
      const cuts = !solved || (fractional >= 0 && round++ >= rounds) ? [] : this.violatedRows();
      if (program.rowCount > MOST_ROWS) program.dropSlackRows();
      const isFull = 8 * choice.size * program.rowCount > this.effort.bytes;
      if (isFull && cuts.length > 0) return this.giveUp();
      for (const row of cuts) program.add(row);
      if (cuts.length > 0) continue;
      if (fractional < 0) {
        const outcome = yield* this.sequence();
        if (outcome === 'unknown') return this.giveUp();
        if (outcome === 'refuted' && solved) continue;
        if (bound > this.cutoff) return -1;
      }
      this.fixByReducedCost(bound);
      const isFree = (variable: number): boolean => program.lower[variable] < program.upper[variable];
      const variable = fractional >= 0 && isFree(fractional) ? fractional : this.cost.findIndex((_, at) => isFree(at));
      if (variable < 0 && !solved) return this.giveUp();
      if (variable >= 0 || fractional < 0) return variable;
    }
  }

  private giveUp(): number {
    this.undecided = true;
    return -1;
  }

  private violatedRows(): Row[] {
    const x = this.program.value;
    const isBroken = ({ column, coefficient, least }: Row): boolean =>
      coefficient.reduce((total, value, k) => total + value * x[column[k]], 0) < least - 1e-5;
    this.separator.visits += this.pool.reduce((total, { column }) => total + column.length, 0);
    return [...this.pool.filter(isBroken), ...this.separator.cuts(x)];
  }

  /** The variable nearest to 1 of those that are not whole; -1 if all are. */
  private mostLate(): number {
    const { value } = this.program;
    let best = -1;
    for (let at = 0; at < this.choice.size; at++) {
      if (value[at] > 1e-6 && value[at] < 1 - 1e-6 && (best < 0 || value[at] > value[best])) best = at;
    }
    return best;
  }

  /** Looks for a schedule in which only the jobs of the present, whole choice are late. */
  private *sequence(): Coroutine<'met' | 'refuted' | 'unknown'> {
    const { builder, choice, program, effort } = this;
    const isLate = (at: number): boolean => program.value[at] > 0.5;
    const limits = { nodes: effort.nodes, changes: effort.changes, steps: 0 };
    const answer = yield* meetDeadlines(builder, choice.deadlines(isLate), limits);
    if (answer.is === 'met') {
      const found = this.archive.offer(answer.order);
      if (!found) throw new Error('Branch and cut broke a deadline. Please report this bug.');
      if (found[this.criterion.field] <= this.cutoff)
        [this.found, this.cutoff] = [found, found[this.criterion.field] - 1];
      yield 100 + 8 * choice.size;
    } else if (answer.is === 'refuted') {
      const blamed = new Set(withRelatives(builder.problem, Array.from(answer.blamed)));
      const column = Int32Array.from(this.cost.keys()).filter(
        (at) => blamed.has(builder.arrivals.job[at]) && choice.hasChoice(at) && !isLate(at),
      );
      const row = { column, coefficient: new Float64Array(column.length).fill(1), least: 1 };
      // An old one that is needed again is found again.
      if (this.pool.push(row) > MOST_NOGOODS) this.pool.splice(this.pool.length >> 1, 1);
      program.add(row);
    }
    return answer.is;
  }

  /** Fixes each variable whose other value would take the bound past the cutoff. */
  private fixByReducedCost(bound: number): void {
    const { lower, upper, reducedCost } = this.program;
    for (let variable = 0; variable < lower.length; variable++) {
      if (lower[variable] === upper[variable] || bound + Math.abs(reducedCost[variable]) <= this.cutoff) continue;
      lower[variable] = upper[variable] = +(reducedCost[variable] < 0);
      this.trail.push({ variable, other: false });
    }
  }

  /** Goes on to the next case: the last job that was made late is on time. False if there is none. */
  private backtrack(): boolean {
    const { lower, upper } = this.program;
    for (let last = this.trail.pop(); last; last = this.trail.pop()) {
      lower[last.variable] = 0;
      upper[last.variable] = last.other ? 0 : 1;
      if (!last.other) continue;
      this.trail.push({ ...last, other: false });
      return true;
    }
    return false;
  }
}
