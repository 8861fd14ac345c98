import { TimeWarpSequence } from './time-warp';
import type { Coroutine } from '../portfolio/coroutine';
import type { Random } from '../random';
import type { Windows } from '../relaxation/windows';

const BATCH = 256;
/** How far before a miss to look for its cause, in positions. */
const NEAR = 10;
/** Pairs of counts for a move, drawn uniformly: swaps, insertions, and two items for one. */
const SHAPES = Int8Array.of(1, 1, 1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 2, 1, 1, 2);

export interface Annealing {
  /** How many moves to try. */
  readonly moves: number;
  /** The first temperature, as a share of the mean duration. It falls to 0. */
  readonly heat: number;
  /** What a tick of makespan costs beside a tick of overrun. */
  readonly endWeight: number;
}

/**
 * Simulated annealing from the order `items`, which it changes. Returns the order that met every deadline and ended
 * soonest, or failing that the one with the least overrun. Orders always respect the precedence.
 */
export function* anneal(windows: Windows, items: Int32Array, plan: Annealing, random: Random): Coroutine<Int32Array> {
  const annealer = new Annealer(windows, new TimeWarpSequence(windows, items, plan.endWeight), random);
  for (let left = plan.moves; left > 0; left -= BATCH) {
    yield annealer.advance((plan.heat * left) / plan.moves);
  }
  return annealer.best;
}

class Annealer {
  readonly best: Int32Array;
  private leastOverrun: number;
  private violation = 0;
  private soonest: number;
  private readonly meanLength: number;

  constructor(
    private readonly windows: Windows,
    private readonly sequence: TimeWarpSequence,
    private readonly random: Random,
  ) {
    this.best = sequence.items.slice();
    this.leastOverrun = sequence.overrun;
    this.soonest = sequence.end;
    this.meanLength = windows.duration.reduce((total, length) => total + length, 0) / windows.size;
  }

  /** Moves on to the next position that overruns, or else to the end. */
  private nextViolation(): void {
    const { sequence } = this;
    const { excess } = sequence;
    const size = excess.length;
    let position = sequence.overrun > 0 ? this.violation : size;
    let passed = 0;
    while (sequence.overrun > 0 && (passed++ === 0 || excess[position] === 0)) {
      position = position + 1 < size ? position + 1 : 0;
    }
    sequence.visits += passed >> 3;
    this.violation = position;
  }

  /** Tries a batch of moves. Returns the work done. */
  advance(heat: number): number {
    const { sequence, random, meanLength } = this;
    const { items, free, excess } = sequence;
    const { size, release, deadline } = this.windows;
    const temperature = heat * meanLength;
    const scales = 32 - Math.clz32(size);
    sequence.visits = 0;
    for (let move = 0; move < BATCH; move++) {
      const draw = random.next();
      const a = SHAPES[draw & 14];
      const b = SHAPES[(draw & 14) + 1];
      // Half of the moves may be of any length. The others are spread evenly over the scales of length.
      const reach = draw & 16 ? size : Math.min(size, 2 << (((draw >>> 8) & 0xffff) % scales));
      const gap = random.below(reach);
      let i = random.below(size - gap);
      if (draw & 32) {
        // Half of the moves have one end in the work that leads up to a miss.
        if (move === 0 || (this.violation < size && excess[this.violation] === 0)) this.nextViolation();
        const near = this.violation - random.below(NEAR);
        i = i & 1 ? near : near - a - gap;
        if (i < 0) continue;
      }
      const j = i + a + gap;
      if (j + b > size || (gap === 0 && a * b === 0)) continue;
      if (a > 0 && deadline[items[i]] + meanLength < free[j]) continue;
      if (b > 0 && release[items[j]] - meanLength > free[i + 1]) continue;
      // The leading zeros of a random word are geometric, which is near enough to the usual exponential.
      const allowance = temperature * (Math.clz32(random.next()) + (draw >>> 24) / 256);
      if (!sequence.accepts(i, a, j, b, allowance)) continue;
      sequence.exchange(i, a, j, b);
      const { overrun, end } = sequence;
      if (overrun > this.leastOverrun || (overrun === this.leastOverrun && end >= this.soonest)) continue;
      this.leastOverrun = overrun;
      this.soonest = end;
      this.best.set(items);
    }
    return 4 * BATCH + sequence.visits;
  }
}
