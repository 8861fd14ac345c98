// How jobs add up to each criterion. Each has its own loop: one loop that called a cost for each job was measurably slower.

/** When the jobs end, in ticks. `order` and `end` are by position, and `due` is by job. */
export interface Completions {
  readonly order: Int32Array;
  readonly end: Float64Array;
  readonly due: Float64Array;
}

/** L_max = max (C_j − d_j); -Infinity if no job has a due date. */
export function maxLateness({ order, end, due }: Completions): number {
  let most = -Infinity;
  for (let position = 0; position < end.length; position++) most = Math.max(most, end[position] - due[order[position]]);
  return most;
}

/** C_max = max C_j. */
export function makespan({ end }: Completions): number {
  let most = -Infinity;
  for (let position = 0; position < end.length; position++) most = Math.max(most, end[position]);
  return most;
}

/** Σ U_j, the number of jobs with C_j > d_j. */
export function lateJobs({ order, end, due }: Completions): number {
  let count = 0;
  for (let position = 0; position < end.length; position++) count += +(end[position] > due[order[position]]);
  return count;
}

/** Σ T_j = Σ max(0, C_j − d_j). */
export function totalTardiness({ order, end, due }: Completions): number {
  let total = 0;
  for (let position = 0; position < end.length; position++) {
    const lateness = end[position] - due[order[position]];
    if (lateness > 0) total += lateness;
  }
  return total;
}
