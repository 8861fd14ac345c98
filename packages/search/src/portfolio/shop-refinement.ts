import type { Problem, Solution } from '@duefront/core';
import { type Goal, solutionIn } from '@duefront/core/internal';
import { aloneValues } from '../relaxation/shop-bounds';
import { Archive } from './archive';
import { criteriaSpace } from './objective-space';
import { ShopAnnealing } from './shop-annealing';

const HEAT = 0.03;
const WORK_PER_PAIR = 2000;

/** `solution`, which meets the goal's limits, after one cool round of annealing for each objective in turn; and what came before. */
export function refineShop(problem: Problem, goal: Goal, solution: Solution, work: number): Solution[] {
  const archive = new Archive(problem, criteriaSpace(problem, goal), aloneValues(problem, goal.criteria), 2);
  archive.offer(solution);
  const annealing = new ShopAnnealing(problem, archive);
  const each = Math.min(work / goal.objectives.length, WORK_PER_PAIR * problem.size ** 2);
  const found = new Set(archive.points);
  goal.objectives.forEach((lower, place) => {
    const [best] = archive.points;
    const limits = archive.space.corners([best])[place];
    const round = annealing.run({ from: solutionIn(problem, best), lower, limits, work: each, heat: HEAT });
    while (!round.next().done) found.add(archive.points[0]);
    found.add(archive.points[0]);
  });
  return [...found].map((point) => solutionIn(problem, point));
}
