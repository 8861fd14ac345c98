import { InputError } from '../errors/input-error';
import { type Instance, inTicks } from '../problem/instance';
import { restated } from '../problem/restate';
import { UNIT_SECONDS } from '../time/axis';
import { gcd } from '../time/scale';
import { once } from './machines';

/** Each distinct speed has a duration for each job, of 8 bytes. */
const MOST_DURATIONS = 50_000_000;
/** 11 / 1.1 is a little more than 10 in floating point, and must not be rounded up to 11. */
const NOISE = 1 - 2 ** -50;

/**
 * An instance whose machines all have the jobs' own durations still, with the durations at each machine's speed. These
 * may lie between the ticks, so the tick is chosen again. Cost: linear for each distinct speed.
 */
export function atSpeeds(instance: Instance): Instance {
  const { size, axis, tick, rounded } = instance;
  const speeds = new Set(instance.rules.machines?.list.map(({ speed }) => speed).filter((speed) => speed !== 1));
  if (speeds.size === 0) return instance;
  if (speeds.size * size > MOST_DURATIONS) {
    const problem = `${size} jobs at ${speeds.size} speeds are more than ${MOST_DURATIONS} durations`;
    throw new InputError('too-large', problem, 'Round the speeds so that fewer differ, or split the list', {
      field: 'machines',
    });
  }
  // Durations are rounded up to 1 / `steps` of the unit.
  const steps = axis.unit && !rounded ? UNIT_SECONDS[axis.unit] : tick.denominator;
  const divisor = (steps / gcd(steps, tick.denominator)) * tick.denominator;
  const step = divisor / steps;
  const { jobs, rules } = restated(instance, divisor);
  const durationsAt = once((speed: number) =>
    speed === 1 ? jobs.duration : jobs.duration.map((time) => Math.ceil((time / step / speed) * NOISE) * step),
  );
  const list = rules.machines!.list.map((machine) => ({ ...machine, duration: durationsAt(machine.speed) }));
  return { ...inTicks(instance, jobs, { ...rules, machines: { ...rules.machines!, list } }, divisor), rounded };
}
