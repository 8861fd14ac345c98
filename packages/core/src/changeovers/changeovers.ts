/** Sequence-dependent set-up times, s_ij in three-field notation. They need not be symmetric or obey the triangle inequality. */
export interface Changeovers {
  /** The name of each family. Every family has a job, but for those that machines start in. */
  readonly names: readonly string[];
  /** By job: its family, as an index into `names`. */
  readonly family: Int32Array;
  /** The family that the machine is set up for at the start, or `NO_FAMILY`. */
  readonly start: number;
  /** The time from family a to family b is `table[a * names.length + b]`. Null where every change takes `time`. */
  readonly table: Float64Array | null;
  readonly time: number;
  /** By job: its own set-up, which is added unless the machine is set up for its family. Null if no job has one. */
  readonly own: Float64Array | null;
}

/** The machine is set up for nothing: the next job needs no changeover but its own set-up. */
export const NO_FAMILY = -1;

/** The time between two families, without any job's own set-up. */
export function timeBetween({ names, table, time }: Changeovers, from: number, to: number): number {
  return from < 0 ? 0 : table !== null ? table[from * names.length + to] : from === to ? 0 : time;
}

/** The changeover for `job` on a machine that is set up for the family `from`. */
export function changeoverTime(changeovers: Changeovers, from: number, job: number): number {
  const { family, own } = changeovers;
  const between = timeBetween(changeovers, from, family[job]);
  return own !== null && from !== family[job] ? between + own[job] : between;
}

/** The family that the machine is set up for when it comes to a position of `order`. */
export function familyBefore({ family, start }: Changeovers, order: ArrayLike<number>, position: number): number {
  return position === 0 ? start : family[order[position - 1]];
}

/** The changeover before the job at a position of `order`; 0 without changeovers. */
export function changeoverAt(changeovers: Changeovers | undefined, order: ArrayLike<number>, position: number): number {
  return changeovers ? changeoverTime(changeovers, familyBefore(changeovers, order, position), order[position]) : 0;
}

/** No order spends longer changing over: each job counts with the dearest way into its family. Cost: linear in the table. */
export function mostChangeover(changeovers: Changeovers | undefined): number {
  if (!changeovers) return 0;
  const { names, family, table, time, own } = changeovers;
  const dearest = new Float64Array(names.length).fill(table ? 0 : time);
  for (let row = 0; table && row < table.length; row += names.length) {
    for (let to = 0; to < names.length; to++) dearest[to] = Math.max(dearest[to], table[row + to]);
  }
  return family.reduce((total, to, job) => total + dearest[to] + (own?.[job] ?? 0), 0);
}
