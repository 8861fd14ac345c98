import type { Problems } from '../problems';
import { isBefore } from '../units';
import type { CheckerModel } from '../model';
import { checkChangeovers } from './changeovers';

/** What a schedule comes to, in ticks. */
export interface Outcome {
  /** By position. */
  readonly ends: Float64Array;
  readonly lateness: Float64Array;
  readonly changeover: Float64Array;
  readonly maxLateness: number;
  readonly makespan: number;
}

/** Checks every rule on a schedule given as the job and the start of each position, in running order. */
export function checkFeasible(
  model: CheckerModel,
  order: Int32Array,
  starts: Float64Array,
  problems: Problems,
): Outcome {
  const { breaks, due } = model;
  const { size, jobs, rules } = model.instance;
  const { release, duration } = jobs;
  const ends = new Float64Array(order.length);
  const lateness = new Float64Array(order.length);
  const positionOf = new Int32Array(size).fill(-1);
  let maxLateness = -Infinity;
  let makespan = -Infinity;
  let running = -1;
  const starting = (position: number): string =>
    `${problems.job(order[position])} starts at ${problems.time(starts[position])}`;

  for (let position = 0; position < order.length; position++) {
    const job = order[position];
    const start = starts[position];
    if (positionOf[job] >= 0) problems.add(`${problems.job(job)} runs more than once`);
    positionOf[job] = position;
    if (isBefore(start, release[job])) {
      problems.add(`${starting(position)}, before its release at ${problems.time(release[job])}`);
    }
    if (isBefore(start, rules.start)) {
      problems.add(`${starting(position)}, before the machine is free at ${problems.time(rules.start)}`);
    }
    const pin = rules.pin ? rules.pin[job] : Infinity;
    if (pin < Infinity && (isBefore(start, pin) || isBefore(pin, start))) {
      problems.add(`${starting(position)}, and is pinned to start at ${problems.time(pin)}`);
    }
    if (isBefore(start, makespan)) {
      problems.add(`${starting(position)}, while ${problems.job(running)} runs until ${problems.time(makespan)}`);
    }
    let end = start + duration[job];
    if (breaks.from.length > 0) {
      const k = breaks.next(start);
      if (breaks.start(start, duration[job]) === start) end = breaks.end(start, duration[job]);
      else
        problems.add(
          `${starting(position)}, and meets the downtime from ${problems.time(breaks.from[k])} to ${problems.time(breaks.to[k])}`,
        );
    }
    if (rules.deadline && isBefore(rules.deadline[job], end)) {
      const limit = problems.time(rules.deadline[job]);
      problems.add(`${problems.job(job)} ends at ${problems.time(end)}, after its hard deadline ${limit}`);
    }
    ends[position] = end;
    lateness[position] = end - due[job];
    if (lateness[position] > maxLateness) maxLateness = lateness[position];
    if (end <= makespan) continue;
    running = job;
    makespan = end;
  }

  if (makespan > (rules.horizon ?? Infinity)) {
    const known = `the shifts are known only up to ${problems.time(rules.horizon!)}`;
    problems.add(
      `${problems.job(running)} ends too late to be checked: ${known}. readAnswer of @duefront/io extends them`,
    );
  }
  for (let job = 0; job < size; job++) if (positionOf[job] < 0) problems.add(`${problems.job(job)} is missing`);
  const { precedence } = rules;
  for (let position = 0; precedence && position < order.length; position++) {
    for (let arc = precedence.first[order[position]]; arc < precedence.first[order[position] + 1]; arc++) {
      const earlier = precedence.before[arc];
      const end = ends[positionOf[earlier]];
      if (positionOf[earlier] < 0 || !isBefore(starts[position], end)) continue;
      problems.add(
        `${starting(position)}, but must wait for ${problems.job(earlier)}, which ends at ${problems.time(end)}`,
      );
    }
  }
  const changeover = checkChangeovers(model, order, starts, ends, problems);
  return { ends, lateness, changeover, maxLateness, makespan };
}
