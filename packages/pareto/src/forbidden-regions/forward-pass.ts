import type { Ranking } from '@duefront/core/internal';
import { Positions } from '../sweep/positions';
import type { Regions } from './backward-pass';

/**
 * The sweep's forward pass: Schrage's rule, waiting out each forbidden region. With the regions of feasible deadlines
 * it meets them all, and starts every position as early as any schedule that does. Cost: near-linear, no allocation.
 */
export class ForwardPass extends Positions<Regions> {
  run({ rank }: Ranking, regions: Regions): void {
    const { duration, sequence, end, ready } = this;
    const { release } = this.arrivals;
    const { left, right } = regions;
    const size = sequence.length;
    let region = regions.count - 1;
    let time = -Infinity;
    let arrived = 0;
    // Invariant: `ready` holds the ranks of the first `arrived` arrivals that have no position; `least` is its least, or `size`.
    let least = size;
    for (let position = 0; position < size; position++) {
      if (arrived === position && release[arrived] > time) time = release[arrived];
      for (; region >= 0 && left[region] < time; region--) if (right[region] > time) time = right[region];
      // A newcomer that is more urgent than all who wait runs at once, and never enters the set.
      let chosen = size;
      for (; arrived < size && release[arrived] <= time; arrived++) {
        const arriving = rank[arrived];
        const waiting = Math.max(arriving, chosen);
        chosen = Math.min(arriving, chosen);
        if (waiting === size) continue;
        ready.add(waiting);
        least = Math.min(least, waiting);
      }
      if (chosen > least) {
        if (chosen < size) ready.add(chosen);
        ready.delete((chosen = least));
        least = position + 1 === arrived ? size : ready.next(least);
      }
      sequence[position] = chosen;
      end[position] = time += duration;
    }
  }
}
