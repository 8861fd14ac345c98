import type { Problem, Solution, Timetable } from '@duefront/core';
import { onMachines, type Precedence, type Successors, successorsOf } from '@duefront/core/internal';

export const NONE = -1;

/**
 * A schedule as a graph without cycles: the arcs of the precedence, and an arc from each job to the next on its machine.
 * Jobs are relocated on trial, and then `commit` or `rollBack` ends the trial. Requires precedence.
 * Reference: Roy and Sussmann (1964).
 */
export class DisjunctiveGraph {
  work = 0;
  /** By job: its machine, and its neighbours there, or `NONE`. */
  readonly machineOf: Int32Array;
  readonly previous: Int32Array;
  readonly next: Int32Array;
  /** By machine: its first job, or `NONE`. */
  readonly first: Int32Array;
  /** A topological order, and each job's place in it. */
  readonly order: Int32Array;
  readonly positionOf: Int32Array;
  readonly precedence: Precedence;
  readonly successors: Successors;
  /** The jobs that have another before them in this trial, and some `NONE`. */
  readonly touched: number[] = [];
  /** For each relocation on trial: the job, its old machine, and the job before it there. */
  private readonly undo: number[] = [];
  /** The order before the trial. It differs only in the positions [low, high]. */
  private readonly oldOrder: Int32Array;
  private low: number;
  private high = -1;
  /** A job is marked while its entry equals `stamp`. */
  private readonly mark: Float64Array;
  private stamp = 0;
  private readonly dragged: Int32Array;
  private readonly copy: { readonly order: Int32Array; readonly machineOf: Int32Array };

  constructor({ size, model }: Problem) {
    const byJob = (): Int32Array => new Int32Array(size);
    this.low = size;
    this.precedence = model.precedence!;
    this.successors = successorsOf(this.precedence);
    [this.machineOf, this.previous, this.next] = [byJob(), byJob(), byJob()];
    [this.order, this.positionOf, this.oldOrder, this.dragged] = [byJob(), byJob(), byJob(), byJob()];
    this.mark = new Float64Array(size);
    this.first = new Int32Array(model.shop!.machines.length);
    this.copy = { order: byJob(), machineOf: byJob() };
  }

  load({ order, machine }: Pick<Timetable, 'order' | 'machine'>): void {
    this.first.fill(NONE);
    for (let position = order.length - 1; position >= 0; position--) {
      this.link(order[position], machine![position], NONE);
      this.positionOf[order[position]] = position;
    }
    this.order.set(order);
    this.oldOrder.set(order);
  }

  keep(): void {
    this.copy.order.set(this.order);
    this.copy.machineOf.set(this.machineOf);
  }

  kept(): Solution {
    const { order, machineOf } = this.copy;
    return onMachines(order, this.first.length, (position) => machineOf[order[position]]);
  }

  /** Puts `job` on `machine` right after `before`, or first. False if that makes a cycle; the trial must then be rolled back. */
  relocate(job: number, machine: number, before: number): boolean {
    const { positionOf, touched } = this;
    this.undo.push(job, this.machineOf[job], this.previous[job]);
    touched.push(job, this.next[job]);
    this.unlink(job);
    this.link(job, machine, before);
    const after = this.next[job];
    touched.push(after);
    if (before !== NONE && positionOf[before] > positionOf[job]) return this.drag(job, before, 1);
    return after === NONE || positionOf[after] > positionOf[job] || this.drag(job, after, -1);
  }

  commit(): void {
    for (let position = this.low; position <= this.high; position++) this.oldOrder[position] = this.order[position];
    this.endTrial();
  }

  rollBack(): void {
    const { undo, order } = this;
    for (let index = undo.length - 3; index >= 0; index -= 3) {
      this.unlink(undo[index]);
      this.link(undo[index], undo[index + 1], undo[index + 2]);
    }
    for (let position = this.low; position <= this.high; position++) {
      this.positionOf[(order[position] = this.oldOrder[position])] = position;
    }
    this.endTrial();
  }

  private endTrial(): void {
    while (this.undo.length > 0) this.undo.pop();
    while (this.touched.length > 0) this.touched.pop();
    this.low = this.order.length;
    this.high = -1;
  }

  private unlink(job: number): void {
    const { previous, next } = this;
    if (previous[job] === NONE) this.first[this.machineOf[job]] = next[job];
    else next[previous[job]] = next[job];
    if (next[job] !== NONE) previous[next[job]] = previous[job];
  }

  private link(job: number, machine: number, before: number): void {
    const { previous, next, first } = this;
    this.machineOf[job] = machine;
    previous[job] = before;
    next[job] = before === NONE ? first[machine] : next[before];
    if (before === NONE) first[machine] = job;
    else next[before] = job;
    if (next[job] !== NONE) previous[next[job]] = job;
  }

  /**
   * Moves `job` just past `other` in the order, later if `step` is 1 and earlier if it is -1, along with the jobs on the way
   * that depend on it in that direction. False if `other` is one of those.
   * Reference: Marchetti-Spaccamela, Nanni and Rohnert (1996).
   */
  private drag(job: number, other: number, step: 1 | -1): boolean {
    const { order, positionOf, mark, dragged } = this;
    const [neighbour, first] = step > 0 ? [this.next, this.successors.first] : [this.previous, this.precedence.first];
    const arcs = step > 0 ? this.successors.after : this.precedence.before;
    const [from, to] = [positionOf[job], positionOf[other]];
    const stamp = (mark[job] = ++this.stamp);
    this.low = Math.min(this.low, from, to);
    this.high = Math.max(this.high, from, to);
    this.work += Math.abs(to - from) >> 1;
    let count = 0;
    let free = from;
    for (let position = from; position !== to + step; position += step) {
      const passed = order[position];
      if (mark[passed] !== stamp) {
        order[(positionOf[passed] = free)] = passed;
        free += step;
        continue;
      }
      if (passed === other) return false;
      dragged[count++] = passed;
      if (neighbour[passed] !== NONE) mark[neighbour[passed]] = stamp;
      for (let arc = first[passed]; arc < first[passed + 1]; arc++) mark[arcs[arc]] = stamp;
    }
    for (let index = 0; index < count; index++, free += step)
      order[(positionOf[dragged[index]] = free)] = dragged[index];
    return true;
  }
}
