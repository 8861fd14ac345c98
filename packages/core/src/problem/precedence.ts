import type { JobColumns } from './columns';
import { InputError } from '../errors/input-error';
import { jobFinder } from './job-finder';

/** Which jobs must end before which. Job j waits for `before[first[j] .. first[j + 1])`. There is no cycle. */
export interface Precedence {
  readonly first: Int32Array;
  readonly before: Int32Array;
  /** All jobs, each after those that it waits for. */
  readonly order: Int32Array;
}

/** Resolves the ids in `after`. Null if no job waits for another. */
export function resolvePrecedence(after: JobColumns['after'], idOf: (job: number) => string): Precedence | null {
  if (!after) return null;
  const find = jobFinder(after.length, idOf);
  const first = new Int32Array(after.length + 1);
  const before: number[] = [];
  for (let job = 0; job < after.length; job++) {
    const ids: unknown = after[job] ?? [];
    const place = { job, field: 'after' };
    if (!Array.isArray(ids)) throw new InputError('bad-shape', 'expected a list of ids', 'Pass an array', place);
    for (const id of ids.map(String)) before.push(find(id, () => `"${idOf(job)}" comes after`, place));
    first[job + 1] = before.length;
  }
  return before.length === 0 ? null : sortArcs(first, Int32Array.from(before), idOf);
}

/** Depth-first search with a stack of its own, so that a chain of a million jobs is no harder than a short one. */
export function sortArcs(first: Int32Array, before: Int32Array, idOf: (job: number) => string): Precedence {
  const size = first.length - 1;
  const order = new Int32Array(size);
  const next = first.slice();
  const seen = new Uint8Array(size);
  const placed = new Uint8Array(size);
  const path: number[] = [];
  let count = 0;
  for (let root = 0; root < size; root++) {
    if (!seen[root]) path.push(root);
    while (path.length > 0) {
      const job = path[path.length - 1];
      seen[job] = 1;
      if (next[job] === first[job + 1]) {
        placed[job] = 1;
        order[count++] = job;
        path.pop();
        continue;
      }
      const other = before[next[job]++];
      if (!seen[other]) path.push(other);
      else if (!placed[other]) throw cycleError(path.slice(path.indexOf(other)), idOf);
    }
  }
  return { first, before, order };
}

/** The arcs the other way: job j is waited for by `after[first[j] .. first[j + 1])`. */
export interface Successors {
  readonly first: Int32Array;
  readonly after: Int32Array;
}

/** Cost: linear in the jobs and arcs. */
export function successorsOf({ first: firstBefore, before }: Precedence): Successors {
  const first = new Int32Array(firstBefore.length);
  for (const job of before) first[job]++;
  for (let job = 1; job < first.length; job++) first[job] += first[job - 1];
  const after = new Int32Array(before.length);
  for (let job = first.length - 2; job >= 0; job--) {
    for (let arc = firstBefore[job]; arc < firstBefore[job + 1]; arc++) after[--first[before[arc]]] = job;
  }
  return { first, after };
}

function cycleError(cycle: number[], idOf: (job: number) => string): InputError {
  const shown = cycle.slice(0, 10).map((job) => `"${idOf(job)}"`);
  if (cycle.length > shown.length) shown.push(`${cycle.length - shown.length} more`);
  const problem = `these jobs wait for each other in a circle: ${[...shown, shown[0]].join(' after ')}`;
  return new InputError('cycle', problem, 'Remove one of these links', { job: cycle[0], field: 'after' });
}
