// One step of a conflict's argument: jobs, their window, and why they do not fit in it.
import { type Instance, type Reason, toTicks, toTime } from '@duefront/core';
import { workingTime } from '@duefront/core/internal';
import {
  amount,
  between,
  digits,
  jobNames,
  limitText,
  machineName,
  machineNames,
  opening,
  type Wording,
} from './words';

/** `follows` says that earlier steps have ruled out some start times. */
export function describeReason(instance: Instance, reason: Reason, follows: boolean, clock: Wording): string {
  const { indexes, from, to, work, blocks, machines = [] } = reason;
  const list = instance.rules.machines?.list ?? [];
  const only = machines.length === 1 ? list.find(({ name }) => name === machines[0]) : undefined;
  const { calendar } = only ?? instance.rules;
  const verb = indexes.length === 1 ? 'needs' : 'need';
  const needs = `${opening(jobNames(instance, indexes))} ${verb} ${amount(clock, work)}${measuredOn(instance, reason)}`;
  const stopper = list.length === 0 ? 'the machine stops' : only ? 'that machine stops' : 'the machines stop';
  const stops = calendar.from.includes(toTicks(instance, to)) ? `, when ${stopper},` : '';
  if (to < from || (to === from && work > 0))
    return `${needs}, and would have to end by ${limitText(clock, to)}${stops} but cannot start until ${clock.time(from, to)}.`;
  const need = `${needs} ${between(reason, clock)}`;
  if (blocks)
    return `${need}, so no job can start${only ? ' there' : ''} after ${clock.time(blocks.from, from)} and before ${clock.time(blocks.to, from)}.`;
  if (machines.length > 1 && reason.capacity !== undefined) {
    const pool = machines.length === list.length ? `the ${digits(list.length)} machines` : machineNames(machines);
    return `${need}, when ${pool} can do only ${amount(clock, reason.capacity)} of work.`;
  }
  const [opens, closes] = [toTicks(instance, from), toTicks(instance, to)];
  const room = workingTime(calendar, closes) - workingTime(calendar, opens);
  const downtime = room < closes - opens;
  const short = toTicks(instance, work) - room;
  if (machines.length > 1 && (short <= 0 || downtime)) return `${need}, and no machine that may run it has that time.`;
  if (short > 0 && downtime)
    return `${need}, when ${only ? 'that' : 'the'} machine is available for only ${amount(clock, toTime(instance, room))}.`;
  if (short > 0) return `${need}, which is ${amount(clock, toTime(instance, short))} more than there is.`;
  const obstacles = [follows && 'the start times ruled out above', downtime && 'the downtime']
    .filter(Boolean)
    .join(' and ');
  return `${need}, and ${indexes.length === 1 ? 'does' : 'do'} not fit${obstacles && ` around ${obstacles}`}.`;
}

/** The machine or the speed that a reason's `work` is for, after a space; empty where that goes without saying. */
function measuredOn({ rules }: Instance, { machines = [], capacity }: Reason): string {
  if (machines.length === 1) return ` on ${machineName(machines[0])}`;
  const named = new Set(machines);
  const speeds = new Set(rules.machines?.list.flatMap(({ name, speed }) => (named.has(name) ? speed : [])));
  if (speeds.size < 2) return '';
  return capacity === undefined ? ' on the quickest machine' : ' at speed 1';
}
