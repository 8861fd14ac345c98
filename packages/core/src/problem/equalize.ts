import { InputError } from '../errors/input-error';
import type { Instance } from './instance';
import { createModel, type Rules } from './model';
import { largestMagnitude, MAX_TICKS } from '../time/scale';

/**
 * The same jobs, tick and rules, with every duration set to `ticks`. Due dates stay where `avoidable` moved them, so
 * both instances measure lateness from the same times. Shares the columns that do not change.
 * Cost: linear. Throws an `InputError` if the new durations reach beyond exact arithmetic.
 */
export function withDuration(instance: Instance, ticks: number): Instance {
  const { size, model } = instance;
  const { start, deadline, calendar } = instance.rules;
  const jobs = { release: instance.jobs.release, duration: new Float64Array(size).fill(ticks), due: model.due };
  const room = MAX_TICKS - size * ticks;
  const times = [jobs.release, instance.jobs.due, calendar.from, calendar.to, deadline, Float64Array.of(start)];
  if (room < 0 || times.some((column) => column && largestMagnitude(column) > room)) {
    const problem = 'with equal lengths, the times and durations reach beyond exact arithmetic';
    throw new InputError('too-large', problem, 'Round the times to fewer digits, or count from a later origin');
  }
  const rules: Rules = { ...instance.rules, avoidable: false };
  return { ...instance, equalLength: true, jobs, rules, model: createModel(jobs, rules) };
}
