import type { Problem } from '@duefront/core';
import { type Goal, NO_LIMITS, type Values } from '@duefront/core/internal';
import { Random } from '../random';
import { Archive } from './archive';
import { aimInto } from './changeover-aims';
import { ChangeoverAnnealing } from './changeover-annealing';
import { criteriaSpace, isSum } from './objective-space';

/** Little heat and dear limits keep the order close to where it began, and so within its limits most of the time. */
const COOLING = { stages: 4, heat: 0.3 };
const PENALTY = 8;
/** The most moves that are of use for each pair of jobs. */
const MOVES_PER_PAIR = 30;

/**
 * The polish under changeovers: one cool round of annealing from `order` for each objective in turn, in about `work` in all.
 * Returns each improvement that it finds.
 */
export function refine(problem: Problem, goal: Goal, order: Int32Array, work: number): Int32Array[] {
  const { objectives, criteria } = goal;
  const floors = Object.fromEntries(criteria.map((one) => [one.field, isSum(one) ? 0 : -Infinity]));
  const archive = new Archive<Values>(problem, criteriaSpace(problem, goal), { ...NO_LIMITS, ...floors }, 1);
  const random = new Random();
  const annealing = new ChangeoverAnnealing(problem, archive, random);
  const cooling = { ...COOLING, moves: MOVES_PER_PAIR * problem.size ** 2, work: work / objectives.length };
  const found = new Set<Int32Array>();
  archive.offer(order);
  for (const { field } of objectives) {
    const [best] = archive.points;
    const corner = archive.open.find((limits) => limits[field] < best[field]);
    if (!corner) continue;
    annealing.load(aimInto(archive, corner, random), best.order, PENALTY);
    const steps = annealing.run(cooling);
    for (let isDone = false; !isDone; found.add(archive.points[0].order)) isDone = steps.next().done!;
  }
  return [...found];
}
