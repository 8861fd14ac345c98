import type { GanttMarks, GanttSchedule } from '@duefront/charts';
import { type Instance, type Timetable, toTicks } from '@duefront/core';
import type { TraceStep } from '@duefront/pareto';

type Of<Type> = Extract<TraceStep, { type: Type }>;

/** A schedule of Φ, and the step at which it joined. */
export type Member = Of<'schedule'> & { readonly step: number; readonly dominated: boolean };

/** The state of Algorithm M at one step. */
export interface Frame {
  readonly schedule: GanttSchedule & Pick<Timetable, 'machine'>;
  readonly marks: GanttMarks;
  readonly phi: readonly Member[];
  readonly crises: number;
}

/** Plays the steps up to and including `index`. A Pull is shown before it empties its positions, so that it can be seen. */
export function replay(instance: Instance, steps: readonly TraceStep[], index: number): Frame {
  const placed: Of<'place'>[] = [];
  const barriers = new Map<number, number>();
  const phi: Member[] = [];
  let bound: number | undefined;
  let crises = 0;
  steps.slice(0, index + 1).forEach((step, at) => {
    if (step.type === 'place') placed.splice(step.position, Infinity, step);
    else if (step.type === 'crisis') crises++;
    else if (step.type === 'pull') barriers.set(step.position, step.barrier);
    else if (step.type === 'bound') {
      bound = step.latenessBelow ?? undefined;
      placed.length = step.kept;
    } else if (step.type === 'schedule') {
      if (step.replacesPrevious) phi.push({ ...phi.pop()!, dominated: true });
      phi.push({ ...step, step: at, dominated: false });
    }
  });
  const { machines } = instance.rules;
  return {
    schedule: {
      order: Int32Array.from(placed, ({ job }) => job),
      start: Float64Array.from(placed, ({ start }) => toTicks(instance, start)),
      end: Float64Array.from(placed, ({ end }) => toTicks(instance, end)),
      machine: machines && Int32Array.from(placed, ({ position }) => position % machines.list.length),
    },
    marks: {
      bound,
      barriers: Array.from(barriers, ([position, time]) => ({ position, time })),
      ...roles(steps[index]),
    },
    phi,
    crises,
  };
}

function roles(step: TraceStep): GanttMarks {
  if (step.type === 'place') return { current: step.job };
  if (step.type === 'crisis' || step.type === 'fail') return { crisis: step.job };
  if (step.type === 'pull') return { pull: step.job, restricted: step.restricted, crisis: step.restricted.at(-1) };
  return {};
}
