// What a report keeps of a large answer.
import type { Instance, Timetable } from '@duefront/core';

import { MOST_CHART_ROWS } from '../drawing';

const MOST_POINTS = 24;
const MOST_ROWS = 1000;
const LATEST_ROWS = 20;
/** Over all of a report's schedules: the rows of their tables, and the jobs that are scheduled to draw them. */
const BUDGET = { rows: 6000, jobs: 3_000_000 };

/** The points that get a schedule, ascending: the two ends, `chosen`, and others at even steps between. */
export function keptPoints(count: number, size: number, chosen: number, machines = 0): number[] {
  // A job with a row in the charts takes about three times the room of one that is only in the table.
  const jobRows = size <= MOST_CHART_ROWS ? 3 * size : Math.min(size, MOST_ROWS);
  // A machine has a row among the loads, and a lane that grows with its jobs until they are as many as its pixels.
  const rows = jobRows + 3 * machines + Math.min(size, 300 * machines) / 10;
  const affordable = Math.min(MOST_POINTS, BUDGET.rows / rows, BUDGET.jobs / size);
  const kept = Math.min(count, Math.max(2, Math.floor(affordable)));
  const points = Array.from({ length: kept }, (_, place) => Math.round((place * (count - 1)) / Math.max(1, kept - 1)));
  if (count === 0 || points.includes(chosen)) return points;
  const next = points.findIndex((point) => point > chosen);
  return points.toSpliced(next, next < kept - 1 ? 1 : 0, chosen);
}

/** The positions that get a row, ascending: the first ones, and the latest jobs among the rest. */
export function keptPositions({ size, model: { due } }: Instance, { order, end }: Timetable): number[] {
  const lateness = (position: number): number => end[position] - due[order[position]];
  // Invariant: `latest` is by falling lateness.
  const latest: number[] = [];
  for (let position = MOST_ROWS; position < size; position++) {
    if (latest.length === LATEST_ROWS && lateness(position) <= lateness(latest[LATEST_ROWS - 1])) continue;
    let place = Math.min(latest.length, LATEST_ROWS - 1);
    for (; place > 0 && lateness(latest[place - 1]) < lateness(position); place--) latest[place] = latest[place - 1];
    latest[place] = position;
  }
  return [...Array(Math.min(size, MOST_ROWS)).keys(), ...latest.sort((a, b) => a - b)];
}
