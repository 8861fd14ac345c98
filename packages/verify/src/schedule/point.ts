import { checkFeasible, type Outcome } from './feasibility';
import { isAbout, sumsOf } from './sums';
import type { Problems } from '../problems';
import { isBefore, isClaimed, ticksOf } from '../units';
import type { CheckerModel } from '../model';

/** An object from a result. Nothing about its fields is taken on trust. */
export type Untrusted = Readonly<Record<string, unknown>>;

export const asObject = (value: unknown): Untrusted =>
  typeof value === 'object' && value !== null ? (value as Untrusted) : {};

/** Checks that a point's schedule is legal and has every value that is claimed for it. Undefined if it is unreadable. */
export function checkPoint(
  model: CheckerModel,
  point: Untrusted,
  rows: readonly unknown[],
  problems: Problems,
): Outcome | undefined {
  const { instance } = model;
  if (rows.length !== instance.size) {
    problems.add(`the schedule has ${rows.length} jobs, and the job list ${instance.size}`);
    return undefined;
  }
  const order = new Int32Array(rows.length);
  const starts = new Float64Array(rows.length);
  for (let position = 0; position < rows.length; position++) {
    const { index, start } = asObject(rows[position]);
    if (typeof index === 'number') order[position] = index;
    starts[position] = ticksOf(instance, start);
    if (order[position] === index && index >= 0 && index < instance.size && !Number.isNaN(starts[position])) continue;
    problems.add(`row ${position + 1} of the schedule needs the index of a job, and a start`);
    return undefined;
  }
  const outcome = checkFeasible(model, order, starts, problems);

  const { changeovers } = instance.rules;
  for (let position = 0; position < rows.length; position++) {
    const row = rows[position] as Untrusted;
    const job = order[position];
    const end = outcome.ends[position];
    const lateness = outcome.lateness[position];
    const wrong =
      (typeof row.id !== 'string' || (instance.ids ? row.id !== instance.ids[job] : +row.id !== job + 1) ? 'id' : '') ||
      (isClaimed(instance, row.end, end) ? '' : 'end') ||
      (isClaimed(instance, row.lateness, lateness) ? '' : 'lateness') ||
      (isClaimed(instance, row.changeover ?? 0, outcome.changeover[position]) ? '' : 'changeover') ||
      (!changeovers || row.family === undefined || row.family === changeovers.names[changeovers.family[job]]
        ? ''
        : 'family') ||
      (hasItsPieces(model, row.pieces, starts[position], end, job) ? '' : 'pieces');
    if (wrong) problems.add(`the schedule gives ${problems.job(job)} the wrong ${wrong}`);
  }
  const wrongly = (field: string): void => problems.add(`its ${field} is not that of its schedule`);
  if (!isClaimed(instance, point.maxLateness, outcome.maxLateness)) wrongly('maxLateness');
  if (!isClaimed(instance, point.makespan, outcome.makespan)) wrongly('makespan');
  for (const [field, sum] of Object.entries(sumsOf(model, order, outcome))) {
    if (field in point && !isAbout(point[field], sum)) wrongly(field);
  }
  return outcome;
}

/** A job that pauses must list the stretches between its breaks; one that does not may leave them out. */
function hasItsPieces(
  { instance, breaks }: CheckerModel,
  pieces: unknown,
  start: number,
  end: number,
  job: number,
): boolean {
  if (pieces === undefined) return breaks.from.length === 0 || !isBefore(start + instance.jobs.duration[job], end);
  const edges = [start];
  for (let k = breaks.next(start); breaks.from[k] < end; k++) edges.push(breaks.from[k], breaks.to[k]);
  edges.push(end);
  if (!Array.isArray(pieces) || 2 * pieces.length !== edges.length) return false;
  const claimed = pieces.map(asObject).flatMap((piece) => [piece.start, piece.end]);
  return edges.every((edge, place) => isClaimed(instance, claimed[place], edge));
}
