import { UNIT_SECONDS } from '@duefront/core/internal';
import type { Jobs } from './solution';

/** An edit can move the date that numbers count from. This is that date, in the jobs' unit, to compare times across edits. */
export function originOf({ instance: { axis } }: Jobs): number {
  return axis.origin && axis.unit ? Date.parse(axis.origin) / (1000 * UNIT_SECONDS[axis.unit]) || 0 : 0;
}
