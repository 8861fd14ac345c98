import type { Bottleneck, Instance } from '@duefront/core';
import { amount, counted, jobName, jobNames, machineName, machineNames, opening, type Wording } from './words';

/** `jobNames` gives this many in full. */
const MOST_NAMED = 8;

/** For jobs that have the whole shop "to themselves". */
export function theMachines({ rules }: Instance): string {
  return (rules.machines?.list.length ?? 1) > 1 ? 'the machines' : 'the machine';
}

/** Who does something `count` times in a schedule, with the verb to match: "The machine waits", "The machines wait". */
export function machinesDo({ rules }: Instance, count: number, verb: string): string {
  if ((rules.machines?.list.length ?? 1) === 1) return `The machine ${verb}s`;
  return count === 1 ? `A machine ${verb}s` : `The machines ${verb}`;
}

/** @internal Which machine holds a schedule up most, and the critical path that shows it. */
export function describeBottleneck(instance: Instance, bottleneck: Bottleneck, clock: Wording): string {
  const { machine, index, criterion, path, jobs, time, sharedWith } = bottleneck;
  const role = criterion === 'lateness' ? 'the job with the greatest lateness' : 'the last job to end';
  const last = `${jobName(instance, index)}, ${role}`;
  if (path.length < 2)
    return `There is no bottleneck: no other job holds up ${last}. The highest load is on ${machineName(machine)}.`;
  const chain = jobNames(instance, path.slice(-MOST_NAMED));
  const sentences = [
    `The bottleneck is ${machineName(machine)}: it spends ${amount(clock, time)} on ${counted(jobs, 'job')} of the chain that leads to ${last}.`,
    `In that chain each job starts as soon as the one before allows; it ${path.length > MOST_NAMED ? 'ends with' : 'is'} ${chain}.`,
  ];
  if (sharedWith.length > 0) {
    const [others, work] = [opening(machineNames(sharedWith)), jobs === 1 ? 'that job' : 'those jobs'];
    sentences.push(`${others} may run ${work} too, so the lack of time is shared.`);
  }
  return sentences.join(' ');
}
