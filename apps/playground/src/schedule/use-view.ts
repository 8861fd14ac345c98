import { Folding, ganttExtent } from '@duefront/charts';
import { type Interval, jobAt, toTime } from '@duefront/core';
import { asGiven } from '@duefront/core/internal';
import { useMemo, useState } from 'react';
import { pan, zoom } from '../chart/span';
import { originOf } from '../state/origin';
import type { Jobs } from '../state/solution';
import { MOST_ROWS, type Subject } from './subject';

/** The times that the Gantt chart shows, and the ways to change them. */
export interface View extends Interval {
  readonly folding: Folding;
  readonly zoomed: boolean;
  /** There is more to see than this, such as far due dates. */
  readonly canZoomOut: boolean;
  /** `anchor` is the share of the width that stays in place. */
  readonly zoom: (factor: number, anchor?: number) => void;
  /** By a share of the width. */
  readonly pan: (share: number) => void;
  readonly show: (span: Interval) => void;
  readonly reset: () => void;
  /** Keeps the axis still while a time is dragged, and lets it go again. */
  readonly hold: (held: boolean) => void;
}

const lengthOf = ({ from, to }: Interval): number => to - from;
const shifted = ({ from, to }: Interval, shift: number): Interval => ({ from: from + shift, to: to + shift });

/** `span`, with room for these times too. */
function including(span: Interval, times: readonly (number | null | undefined)[]): Interval {
  const known = times.filter((time) => typeof time === 'number');
  const [from, to] = [Math.min(span.from, ...known), Math.max(span.to, ...known)];
  const pad = 0.04 * (to - from);
  return { from: from < span.from ? from - pad : from, to: to > span.to ? to + pad : to };
}

function extentOf({ jobs: { instance }, plan, blame }: Subject): Interval {
  const last = plan?.answer.points.reduce((latest, { makespan }) => Math.max(latest, makespan), -Infinity);
  // Now can be dragged back as far as the plan in force has open jobs.
  const begun = instance.rules.kept?.start.reduce((least, start) => Math.min(least, start), Infinity) ?? Infinity;
  const past = begun < asGiven(instance).rules.start ? toTime(instance, begun) : undefined;
  if (last !== undefined) return including(ganttExtent(instance, last), [past]);
  const blamed = (blame?.jobs ?? []).slice(0, MOST_ROWS).map((job) => jobAt(instance, job));
  const times = blamed.flatMap(({ release, duration, deadline }) => [release + duration, deadline]);
  return including(ganttExtent(instance, -Infinity), [...times, blame?.window?.from, blame?.window?.to]);
}

/** Where each job has a row, zooming out reaches every date, so that it can be dragged. */
function reachOf({ instance }: Jobs, extent: Interval): Interval {
  const jobs = Array.from({ length: instance.size > MOST_ROWS ? 0 : instance.size }, (_, job) => jobAt(instance, job));
  return including(
    extent,
    jobs.flatMap(({ release, due, deadline }) => [release, due, deadline]),
  );
}

export function useView(subject: Subject): View {
  const { jobs, plan } = subject;
  // Spans are kept with their origin, so that they stay where they are when it moves.
  const origin = originOf(jobs);
  const whole = useMemo(() => extentOf(subject), [jobs, plan?.answer]);
  const reach = useMemo(() => reachOf(jobs, whole), [jobs, whole]);
  const folding = useMemo(() => Folding.of(jobs.instance, whole, reach), [jobs, whole, reach]);
  const [chosen, setChosen] = useState<Interval & { origin: number }>();
  const [held, setHeld] = useState<Interval & { origin: number; folding: Folding }>();
  const heldFolding = useMemo(() => held?.folding.shifted(held.origin - origin), [held, origin]);

  // Zooming and panning work on places of the folded axis, which are even across the chart as times are not.
  const places = ({ from, to }: Interval): Interval => ({ from: folding.placeOf(from), to: folding.placeOf(to) });
  const times = ({ from, to }: Interval): Interval => ({ from: folding.timeAt(from), to: folding.timeAt(to) });
  const [all, bounds] = [places(whole), places(reach)];
  const resolve = (kept: typeof chosen): Interval =>
    kept ? pan(places(shifted(kept, kept.origin - origin)), bounds, 0) : all;
  const change = (next: (view: Interval, length: number) => Interval): void =>
    setChosen((kept) => {
      const view = resolve(kept);
      const wanted = next(view, lengthOf(view));
      const isWhole = Math.abs(wanted.from - all.from) + Math.abs(wanted.to - all.to) < lengthOf(all) * 0.001;
      return isWhole ? undefined : { ...times(wanted), origin };
    });
  const shortest = Math.min(4 * toTime(jobs.instance, 1), lengthOf(all) / 20);
  const { from, to } = held ? shifted(held, held.origin - origin) : chosen ? times(resolve(chosen)) : whole;
  return {
    from,
    to,
    folding: heldFolding ?? folding,
    zoomed: chosen !== undefined,
    canZoomOut: lengthOf(places({ from, to })) < lengthOf(bounds) * 0.999,
    zoom: (factor, anchor = 0.5) =>
      change((view, length) => zoom(view, bounds, factor, view.from + anchor * length, shortest)),
    pan: (share) => change((view, length) => pan(view, bounds, share * length)),
    show: (wanted) => {
      const span = places(wanted);
      const margin = Math.max(shortest, 0.05 * lengthOf(span));
      change(() => pan({ from: span.from - margin, to: span.to + margin }, bounds, 0));
    },
    reset: () => setChosen(undefined),
    hold: (hold) => setHeld(hold ? { from, to, origin, folding } : undefined),
  };
}
