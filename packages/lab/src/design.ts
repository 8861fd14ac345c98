import type { Figure } from '@duefront/core';

/** A key of `EXPERIMENTS`. */
export type ExperimentName = 'front-size' | 'metric-error' | 'scaling' | 'machines';

/** What an experiment found: a table, sentences and a figure to draw. */
export interface Experiment {
  readonly name: ExperimentName;
  readonly columns: readonly string[];
  /** No cell holds a comma, a quote or a line break. Null is an empty cell. */
  readonly rows: readonly (readonly (string | number | null)[])[];
  /** What the numbers show, in sentences. */
  readonly summary: readonly string[];
  readonly figure: Figure;
  /** False if `signal` ended it early. */
  readonly complete: boolean;
}

export type Cell = Experiment['rows'][number][number];

/** An experiment's options, checked and with their defaults. */
export interface Settings {
  /** Ascending, with no repeats. */
  readonly sizes: readonly number[];
  /** One for each repeat. */
  readonly seeds: readonly number[];
  readonly clock: () => number;
}

export type Report = Omit<Experiment, 'name' | 'complete'>;

/** A short piece of an experiment, which records what it finds. A run can be stopped between any two. */
export type Task = () => void | Promise<void>;

/** What an experiment is for, and what it takes. */
export interface ExperimentInfo {
  readonly description: string;
  /** The defaults. */
  readonly sizes: readonly number[];
  readonly repeats: number;
  /** The most jobs that it takes. */
  readonly largestSize: number;
}

/** One experiment. */
export interface Design extends ExperimentInfo {
  /** The tasks, to run in order, and the report on as many of them as have run. */
  plan(settings: Settings): { tasks: Task[]; report: () => Report };
}

export function tabulate<Row extends Record<keyof Row, Cell>>(
  records: readonly Row[],
  columns: readonly (keyof Row & string)[],
): Pick<Report, 'columns' | 'rows'> {
  return { columns, rows: records.map((record) => columns.map((column) => record[column])) };
}
