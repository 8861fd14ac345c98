import { type Instance, toTime, type TraceStep } from '@duefront/core';
import { amount, howLate, jobName, jobNames, machineName, opening, type Wording } from './words';

/** One step of Algorithm M in the paper's terms, with its reason. `bound` is the y in force, for a crisis to name. */
export function describeStep(
  instance: Instance,
  step: TraceStep,
  clock: Wording,
  { bound = null }: { bound?: number | null } = {},
): string {
  const name = (job: number): string => jobName(instance, job);
  const due = (job: number): string =>
    instance.model.due[job] === Infinity
      ? 'no due date'
      : `due ${clock.time(toTime(instance, instance.model.due[job]))}`;
  const y = bound === null ? 'y' : `y = ${amount(clock, bound)}`;
  switch (step.type) {
    case 'bound': {
      if (step.latenessBelow === null) {
        const free = instance.rules.machines ? 'the machines take turns, and each' : 'whenever the machine is free, it';
        return `Start with no bound on lateness, y = ∞. Schrage's rule alone builds the first schedule: ${free} starts the released job that is due first.`;
      }
      return `Tighten the bound to y = ${amount(clock, step.latenessBelow)}: every job's lateness must now be below that. CHECK keeps the barriers found so far, and resumes at position ${step.kept}, the first that breaks the new bound.`;
    }
    case 'place': {
      const { position, job, start, end, lateness, waited, machine } = step;
      const on = machine === undefined ? '' : ` on ${machineName(machine)}`;
      const runs = `runs${on} from ${clock.time(start)} to ${clock.time(end, start)}${lateness === null ? '' : `, ${howLate(lateness, clock)}`}`;
      const why = lateness === null ? 'no released job has a due date' : 'of the released jobs it is due first';
      const barrier = waited ? `, after ${on ? 'its' : 'the'} machine has waited for ${on ? 'a' : 'its'} barrier` : '';
      return `Position ${position + 1} goes to ${name(job)}${barrier}: ${why}. It ${runs}.`;
    }
    case 'crisis':
      return `CRISIS: ${name(step.job)} has a lateness of ${amount(clock, step.lateness)}, which is not below ${y}. It can only end sooner if an earlier job that is due later gives way.`;
    case 'pull': {
      const { position, job, restricted, barrier } = step;
      const crisis = restricted[restricted.length - 1];
      const set =
        restricted.length === 1
          ? `The restricted set is ${name(crisis)} alone, and must go first: position ${position + 1} gets a barrier at its release`
          : `The jobs after it (${jobNames(instance, restricted)}) are the restricted set, and one of them must go first: position ${position + 1} gets a barrier at their earliest release`;
      return `Pull(${name(crisis)}) is ${name(job)} (${due(job)}), the last job before it that is due later. ${set}, ${clock.time(barrier)}, and scheduling resumes there.`;
    }
    case 'schedule': {
      const { count, maxLateness, makespan, replacesPrevious } = step;
      const joins = `All jobs are placed. Schedule ${count} joins Φ with`;
      if (maxLateness === null)
        return `${joins} Cmax = ${clock.time(makespan)}. No job has a due date, so Φ is complete.`;
      const meaning = replacesPrevious
        ? `It ends as soon as schedule ${count - 1} and is less late, so that one is not on the front.`
        : `No schedule${count === 1 ? '' : ` with lateness below ${y}`} ends sooner.`;
      return `${joins} Lmax = ${amount(clock, maxLateness)} and Cmax = ${clock.time(makespan)}. ${meaning}`;
    }
    case 'fail':
      return `${opening(name(step.job))} has no Pull: no job before it is due later, so none can give way. No schedule has lateness below ${y}, and Φ is complete.`;
  }
}
