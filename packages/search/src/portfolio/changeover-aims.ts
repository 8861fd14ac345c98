import { CRITERIA, type Criterion, type Values } from '@duefront/core/internal';
import type { Random } from '../random';
import type { Archive, Point } from './archive';

/** What one round of local search is to reach. */
export interface Aim {
  /** The point to start from; none until a schedule is known. */
  readonly from: Point<Values> | undefined;
  /** The criteria to lower, each with the price of a tick of it. The dearest costs 1. */
  readonly targets: ReadonlyMap<Criterion, number>;
  readonly limits: Values;
  /** A maximum lateness below this gains nothing. */
  readonly floor: number;
}

/** The slope of a front is taken over this many points on each side, and then varied by up to this factor. */
const SLOPE = { points: 2, factor: 4 };
/** The share of rounds that aim between two points of a front by a floor on the lateness, which then costs more. */
const FLOORED = { share: 0.2, factor: 3 };

/**
 * Aims into `corner` from a point beside it: lowers the one criterion in which the point misses the corner, and holds the
 * others. This is the ε-constraint method, which reaches every point of a front.
 */
export function aimInto(archive: Archive<Values>, corner: Values, random: Random): Aim {
  const { goal, points } = archive;
  const beside = pointsBeside(archive, corner);
  const from = beside.at(random.below(beside.length)) ?? points.at(0);
  const floor = leastLateness(archive, corner);
  if (!from) return { from, targets: new Map(), limits: corner, floor };
  const target = goal.objectives.find(({ field }) => from[field] > corner[field]) ?? goal.objectives[0];
  return { from, targets: new Map([[target, 1]]), limits: { ...corner, [target.field]: goal[target.field] }, floor };
}

/**
 * Aims across a front at `corner`: lowers a weighted sum of its two criteria, with weights from its slope there. With
 * nothing to hold, annealing moves more freely and passes many points. `perTick` is how much of a criterion a tick is worth.
 */
export function aimAcross(
  archive: Archive<Values>,
  corner: Values,
  random: Random,
  perTick: (criterion: Criterion) => number,
): Aim {
  const { goal, points } = archive;
  const beside = pointsBeside(archive, corner);
  if (points.length < 2 || beside.length === 0) return aimInto(archive, corner, random);
  const from = beside[random.below(beside.length)];
  const place = points.indexOf(from);
  const [left, right] = [Math.max(0, place - SLOPE.points), Math.min(points.length - 1, place + SLOPE.points)];
  const prices = goal.objectives.map(
    (one) => perTick(one) / Math.abs(points[left][one.field] - points[right][one.field]),
  );
  prices[0] *= SLOPE.factor ** (2 * random.fraction() - 1);
  let floor = leastLateness(archive, corner);
  const lateness = goal.objectives.indexOf(CRITERIA.lateness);
  if (lateness >= 0 && beside.length > 1 && random.fraction() < FLOORED.share) {
    const [a, b] = beside.map(({ maxLateness }) => maxLateness);
    floor = Math.min(a, b) + Math.floor(random.fraction() * Math.abs(a - b));
    prices[lateness] *= FLOORED.factor;
  }
  const dearest = Math.max(...prices);
  return { from, targets: new Map(goal.objectives.map((one, k) => [one, prices[k] / dearest])), limits: goal, floor };
}

/** Of two open corners of a front, the one in the wider gap. The gaps at its ends count as widest. */
export function wideCorner(archive: Archive<Values>, random: Random): Values {
  const { open, goal } = archive;
  const area = (corner: Values): number => {
    const [a, b]: (Values | undefined)[] = pointsBeside(archive, corner);
    return a && b ? goal.objectives.reduce((size, { field }) => size * Math.abs(a[field] - b[field]), 1) : Infinity;
  };
  const [one, other] = [open[random.below(open.length)], open[random.below(open.length)]];
  return area(other) > area(one) ? other : one;
}

/** The open corner at one end of a front, where one of its criteria is least. */
export function endCorner({ open, goal }: Archive<Values>, random: Random): Values {
  const { field } = goal.objectives[random.below(goal.objectives.length)];
  return open.reduce((least, corner) => (corner[field] < least[field] ? corner : least));
}

/** The points that miss `corner` by a single unit. */
function pointsBeside({ points, goal }: Archive<Values>, corner: Values): Point<Values>[] {
  return points.filter((point) => goal.objectives.every(({ field }) => point[field] <= corner[field] + 1));
}

/** The bound on the maximum lateness, or 0 for a list without due dates. */
function leastLateness(archive: Archive<Values>, corner: Values): number {
  const least = archive.least('maxLateness', corner);
  return Number.isFinite(least) ? least : 0;
}
