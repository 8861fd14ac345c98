import type { Instance, MachineLoad } from '@duefront/core';
import { checkFeasible } from './feasibility';
import { loadsOf } from './loads';
import type { Machine } from './machines';
import type { Outcome } from './runs';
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
  const { instance, machines } = model;
  if (rows.length !== instance.size) {
    problems.add(
      `the schedule has ${rows.length} job${rows.length === 1 ? '' : 's'}, and the job list ${instance.size}`,
    );
    return undefined;
  }
  const order = new Int32Array(rows.length);
  const starts = new Float64Array(rows.length);
  const machine = new Int32Array(rows.length);
  for (let position = 0; position < rows.length; position++) {
    const { index, start, machine: name } = asObject(rows[position]);
    if (instance.rules.machines) machine[position] = machines.find(name) ?? -1;
    if (machine[position] < 0) {
      const found = typeof name === 'string' ? `is on "${name}", which is not one of the machines` : 'names no machine';
      problems.add(`row ${position + 1} of the schedule ${found}`);
      return undefined;
    }
    if (typeof index === 'number') order[position] = index;
    starts[position] = ticksOf(instance, start);
    if (order[position] === index && index >= 0 && index < instance.size && !Number.isNaN(starts[position])) continue;
    problems.add(`row ${position + 1} of the schedule needs the index of a job, and a start`);
    return undefined;
  }
  const outcome = checkFeasible(model, { order, starts, machine }, problems);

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
      (hasItsPieces(instance, machines.list[machine[position]], row.pieces, starts[position], end, job)
        ? ''
        : 'pieces');
    if (wrong) problems.add(`the schedule gives ${problems.job(job)} the wrong ${wrong}`);
  }
  const wrongly = (field: string): void => problems.add(`its ${field} is not that of its schedule`);
  if (!isClaimed(instance, point.maxLateness, outcome.maxLateness)) wrongly('maxLateness');
  if (!isClaimed(instance, point.makespan, outcome.makespan)) wrongly('makespan');
  for (const [field, sum] of Object.entries(sumsOf(model, { order, starts, machine }, outcome))) {
    if (field in point && !isAbout(point[field], sum)) wrongly(field);
  }
  if (instance.rules.machines && 'machines' in point)
    checkLoads(point.machines, loadsOf(model, { order, starts, machine }, outcome), problems);
  return outcome;
}

function checkLoads(claims: unknown, loads: readonly MachineLoad[], problems: Problems): void {
  if (!Array.isArray(claims) || claims.length !== loads.length)
    return problems.add(`it must give the loads of ${loads.length} machines`);
  const claimOf = new Map(claims.map(asObject).map((claim) => [claim.machine, claim]));
  for (const load of loads) {
    const claim = claimOf.get(load.machine) ?? {};
    const isRight = ([field, value]: [string, unknown]): boolean =>
      typeof value === 'number' ? isAbout(claim[field], value) : claim[field] === value;
    const [wrong] = Object.entries(load).find((entry) => !isRight(entry)) ?? [];
    if (wrong) problems.add(`the load of "${load.machine}" has the wrong value in "${wrong}"`);
  }
}

/** A job that pauses must list the stretches between its breaks; one that does not may leave them out. */
function hasItsPieces(
  instance: Instance,
  { breaks, duration }: Machine,
  pieces: unknown,
  start: number,
  end: number,
  job: number,
): boolean {
  if (pieces === undefined) return breaks.from.length === 0 || !isBefore(start + duration[job], end);
  const edges = [start];
  for (let k = breaks.next(start); breaks.from[k] < end; k++) edges.push(breaks.from[k], breaks.to[k]);
  edges.push(end);
  if (!Array.isArray(pieces) || 2 * pieces.length !== edges.length) return false;
  const claimed = pieces.map(asObject).flatMap((piece) => [piece.start, piece.end]);
  return edges.every((edge, place) => isClaimed(instance, claimed[place], edge));
}
