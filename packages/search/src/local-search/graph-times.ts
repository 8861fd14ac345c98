import type { Problem } from '@duefront/core';
import { changeoverTime, endOn, readyAfter, type Shop, startOn } from '@duefront/core/internal';
import { type DisjunctiveGraph, NONE } from './disjunctive-graph';
import type { ShopTally } from './shop-tally';

/** The times of a disjunctive graph on trial. They differ from the tally's only for `retimed[0, retimedCount)`. */
export class GraphTimes {
  private readonly shop: Shop;
  private readonly start: Float64Array;
  private readonly end: Float64Array;
  private readonly changeover: Float64Array;
  private readonly retimed: Int32Array;
  private retimedCount = 0;
  /** A job must be timed again while its entry equals `stamp`. */
  private readonly mark: Float64Array;
  private stamp = 0;

  constructor(
    private readonly problem: Problem,
    private readonly graph: DisjunctiveGraph,
    private readonly tally: ShopTally,
  ) {
    this.shop = problem.model.shop!;
    [this.start, this.end, this.changeover, this.mark] = [0, 1, 2, 3].map(() => new Float64Array(problem.size));
    this.retimed = new Int32Array(problem.size);
  }

  /** Takes on the tally's times. */
  load(): void {
    this.end.set(this.tally.end);
  }

  /** What the graph's trial adds to the cost. Cost: the jobs whose times change, and a glance at those between them in the order. */
  price(): number {
    const { shop, graph, tally, mark, end } = this;
    const { precedence, order, positionOf, previous, next } = graph;
    const { first, after } = graph.successors;
    const { changeovers } = this.problem.rules;
    const stamp = ++this.stamp;
    let [from, last] = [order.length, -1];
    for (const job of graph.touched) {
      if (job === NONE) continue;
      mark[job] = stamp;
      from = Math.min(from, positionOf[job]);
      last = Math.max(last, positionOf[job]);
    }
    let delta = 0;
    for (let position = from; position <= last; position++) {
      const job = order[position];
      if (mark[job] !== stamp) continue;
      const station = shop.machines[graph.machineOf[job]];
      const before = previous[job];
      let change = 0;
      if (changeovers !== undefined) {
        change = changeoverTime(changeovers, before === NONE ? station.family : changeovers.family[before], job);
        delta += tally.costs.changeover * (change - tally.changeover[job]);
      }
      const ready = readyAfter(shop, precedence, job, end);
      const start = (this.start[job] = startOn(
        station,
        job,
        ready,
        before === NONE ? station.free : end[before],
        change,
      ));
      end[job] = endOn(station, job, start);
      this.changeover[job] = change;
      this.retimed[this.retimedCount++] = job;
      delta += tally.costs.of(job, start, end[job]) - tally.cost[job];
      if (end[job] === tally.end[job]) continue;
      for (let arc = first[job] - 1; arc < first[job + 1]; arc++) {
        const later = arc < first[job] ? next[job] : after[arc];
        if (later === NONE) continue;
        mark[later] = stamp;
        if (positionOf[later] > last) last = positionOf[later];
      }
    }
    graph.work += 2 * this.retimedCount + ((last - from) >> 3);
    return delta;
  }

  commit(): void {
    this.graph.work += this.retimedCount;
    while (this.retimedCount > 0) {
      const job = this.retimed[--this.retimedCount];
      this.tally.set(job, this.start[job], this.end[job], this.changeover[job]);
    }
  }

  rollBack(): void {
    while (this.retimedCount > 0) {
      const job = this.retimed[--this.retimedCount];
      this.end[job] = this.tally.end[job];
    }
  }
}
