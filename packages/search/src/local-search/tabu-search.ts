import type { Problem } from '@duefront/core';
import { type Changeovers, changeoverTime, readyAfter, type Shop } from '@duefront/core/internal';
import type { Random } from '../random';
import { DisjunctiveGraph, NONE } from './disjunctive-graph';

/** A reversed arc may not be reversed again for so many moves. */
const TENURE = { least: 6, spread: 10 };
/** The memory is a hash table of this many bits. A collision only forbids a move too many. */
const MEMORY_BITS = 16;
/** A move passes at most this many jobs. */
const REACH = 30;

/**
 * Tabu search that lowers the most by which any job misses its deadline, for a shop with precedence and no downtime. Each
 * step makes the best move that is not forbidden, even if it is worse. A move takes a job of a block, a run of the critical path
 * on one machine, to an end of that block, or one from an end inside. Its value is estimated from the heads and tails.
 * Reference: Nowicki and Smutnicki (1996); the moves of Zhang et al. (2007); the estimate of Balas and Vazacopoulos (1998).
 */
export class TabuSearch {
  readonly graph: DisjunctiveGraph;
  /** The most by which a job misses its deadline. */
  excess = Infinity;
  private readonly shop: Shop;
  private readonly changeovers: Changeovers | undefined;
  private deadline: Float64Array = new Float64Array(0);
  /** By job: its duration on its machine, when it is ready, and when it ends. */
  private readonly length: Float64Array;
  private readonly ready: Float64Array;
  private readonly end: Float64Array;
  /** By job: the excess is at least its start plus `tail`, and by its deadline and successors alone its end plus `after`. */
  private readonly tail: Float64Array;
  private readonly after: Float64Array;
  private worstJob = NONE;
  private readonly block: Int32Array;
  private readonly moved = new Int32Array(REACH + 1);
  private readonly movedStart = new Float64Array(REACH + 1);
  private readonly forbiddenUntil = new Float64Array(2 ** MEMORY_BITS);
  private steps = 0;
  /** The best move of this step: `job` goes just past `other`, later or earlier. */
  private readonly best = { value: Infinity, job: NONE, other: NONE, isLater: false, ties: 0 };

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.graph = new DisjunctiveGraph(problem);
    this.shop = problem.model.shop!;
    this.changeovers = problem.rules.changeovers;
    [this.length, this.ready, this.end, this.tail, this.after] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(problem.size),
    );
    this.block = new Int32Array(problem.size);
  }

  /** Call this after loading the graph too. `deadline` is by job. */
  aimAt(deadline: Float64Array): void {
    this.deadline = deadline;
    this.graph.machineOf.forEach((machine, job) => (this.length[job] = this.shop.machines[machine].duration[job]));
    this.time();
  }

  /** Makes one move, at random if `record` is null. A forbidden move is allowed if it promises an excess below `record`. */
  step(record: number | null): void {
    const { graph, best } = this;
    this.steps++;
    best.value = Infinity;
    best.job = NONE;
    this.scanPath(record);
    if (best.job === NONE) return void (graph.work += this.length.length);
    const { job, other, isLater } = best;
    const until = this.steps + TENURE.least + this.random.below(TENURE.spread);
    for (let passed = job; passed !== other;) {
      passed = (isLater ? graph.next : graph.previous)[passed];
      this.forbiddenUntil[isLater ? slot(passed, job) : slot(job, passed)] = until;
    }
    if (graph.relocate(job, graph.machineOf[job], isLater ? other : graph.previous[other])) graph.commit();
    else graph.rollBack();
    this.time();
  }

  /** The changeover for `job` after `before`, which may be `NONE`. */
  private change(before: number, job: number): number {
    const { changeovers } = this;
    if (changeovers === undefined) return 0;
    const family = before === NONE ? this.shop.machines[this.graph.machineOf[job]].family : changeovers.family[before];
    return changeoverTime(changeovers, family, job);
  }

  private freeAfter(before: number, job: number): number {
    return before === NONE ? this.shop.machines[this.graph.machineOf[job]].free : this.end[before];
  }

  private time(): void {
    const { graph, shop, length, ready, end, tail, after, deadline } = this;
    const { order, previous, next, precedence, successors } = graph;
    this.excess = -Infinity;
    for (let position = 0; position < order.length; position++) {
      const job = order[position];
      const free = this.freeAfter(previous[job], job) + this.change(previous[job], job);
      const time = (ready[job] = readyAfter(shop, precedence, job, end));
      const excess = (end[job] = (time > free ? time : free) + length[job]) - deadline[job];
      if (excess < this.excess || (excess === this.excess && this.random.next() & 1)) continue;
      this.excess = excess;
      this.worstJob = job;
    }
    for (let position = order.length - 1; position >= 0; position--) {
      const job = order[position];
      let rest = -Infinity;
      for (let arc = successors.first[job]; arc < successors.first[job + 1]; arc++) {
        if (tail[successors.after[arc]] > rest) rest = tail[successors.after[arc]];
      }
      rest = after[job] = Math.max(shop.wait === null ? rest : rest + shop.wait[job], -deadline[job]);
      tail[job] =
        length[job] + (next[job] === NONE ? rest : Math.max(rest, this.change(job, next[job]) + tail[next[job]]));
    }
    graph.work += 2 * order.length;
  }

  /** Goes back along a critical path, and weighs the moves of each block. */
  private scanPath(record: number | null): void {
    const { graph, block, end, length, ready } = this;
    const { first, before } = graph.precedence;
    let from = block.length;
    for (let job = this.worstJob; job !== NONE;) {
      block[--from] = job;
      const start = end[job] - length[job];
      const previous = graph.previous[job];
      const isHeld = previous !== NONE && end[previous] + this.change(previous, job) === start;
      if (isHeld && (ready[job] < start || this.random.next() & 1)) {
        job = previous;
        continue;
      }
      const last = block.length - 1;
      for (let place = from; place < last; place++) {
        this.weigh(place, last, true, record);
        if (place + 1 < last) this.weigh(place, last, false, record);
        if (place > from) this.weigh(from, place, false, record);
        if (place > from + 1) this.weigh(from, place, true, record);
      }
      from = block.length;
      let cause = NONE;
      for (let arc = first[job]; arc < first[job + 1]; arc++) {
        if (end[before[arc]] + (this.shop.wait?.[before[arc]] ?? 0) === start) cause = before[arc];
      }
      job = cause;
    }
  }

  /** Weighs the move of `block[from]` to after `block[to]`, or of `block[to]` to before `block[from]`. */
  private weigh(from: number, to: number, isLater: boolean, record: number | null): void {
    const { graph, block, moved, movedStart, length, ready, end, tail, after, best, forbiddenUntil } = this;
    const [head, last, count] = [block[from], block[to], to - from + 1];
    // A longer move could close a cycle if a successor leads to the last job, or the first to a predecessor.
    if (count > REACH || (count > 2 && (isLater ? after[head] > tail[last] : ready[last] > end[head]))) return;
    let isForbidden = false;
    for (let place = 0; place < count - 1; place++) {
      const passed = (moved[isLater ? place : place + 1] = block[from + (isLater ? place + 1 : place)]);
      if (forbiddenUntil[isLater ? slot(head, passed) : slot(passed, last)] > this.steps) isForbidden = true;
    }
    moved[isLater ? count - 1 : 0] = isLater ? head : last;
    let neighbour = graph.previous[head];
    let time = this.freeAfter(neighbour, head);
    for (let place = 0; place < count; place++) {
      const job = moved[place];
      time = (movedStart[place] = Math.max(ready[job], time + this.change(neighbour, job))) + length[job];
      neighbour = job;
    }
    neighbour = graph.next[last];
    let rest = neighbour === NONE ? -Infinity : tail[neighbour];
    let value = -Infinity;
    for (let place = count - 1; place >= 0; place--) {
      const job = moved[place];
      rest = length[job] + Math.max(after[job], neighbour === NONE ? rest : rest + this.change(job, neighbour));
      value = Math.max(value, movedStart[place] + rest);
      neighbour = job;
    }
    graph.work += 2 * count;
    // Among forbidden moves alone, any is as good as another.
    if (record === null || (isForbidden && value >= record)) value = Number.MAX_VALUE;
    if (value > best.value) return;
    best.ties = value < best.value ? 1 : best.ties + 1;
    if (best.ties > 1 && this.random.below(best.ties) > 0) return;
    best.value = value;
    best.job = isLater ? head : last;
    best.other = isLater ? last : head;
    best.isLater = isLater;
  }
}

/** The place in the memory of the arc from one job to another. */
function slot(from: number, to: number): number {
  return Math.imul(from * 40_503 + to, 0x9e3779b1) >>> (32 - MEMORY_BITS);
}
