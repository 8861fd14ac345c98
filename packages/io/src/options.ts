import type { TimeUnit } from '@duefront/core';
import type { WorkbookReader } from './formats/sheet';

/** A number is taken as it is. Text is read by the rules for numbers, durations and dates. */
export type Cell = string | number;

/** A table with its header found. Plain data: edit it, store it, and give it to `readJobList`. */
export interface Table {
  headings: string[];
  rows: Cell[][];
  /** Where each row stood in the file, as a spreadsheet counts. Absent where a job was not a row. */
  rowNumbers?: number[];
  /** What was guessed or left out on the way here. */
  notes?: string[];
  /** What the file says about itself. Options overrule it. */
  defaults?: TableDefaults;
}

/** What a file says about how to read it. */
export interface TableDefaults {
  unit?: TimeUnit;
  timeZone?: string;
  /** How to read `1.500` if no other number settles it: as 1.5, or not without asking. Default: 1.5, with a note. */
  point?: 'decimal' | 'ask';
  /** What stood between the cells of delimited text, unless it was a comma. */
  separator?: string;
  /** The file has no header, and was taken for RPQ. A column that is named by its position is not held to that. */
  rpq?: true;
}

/** A file's bytes, its text, or a table. The format is recognised from the content. */
export type Source = Uint8Array | string | Table;

/** What a column can hold. Later releases add names. */
export type Field =
  | 'id'
  | 'release'
  | 'duration'
  | 'due'
  | 'deadline'
  | 'after'
  | 'pin'
  | 'weight'
  | 'family'
  | 'changeover'
  | 'machine'
  | 'wait'
  | 'started'
  | 'remaining'
  | 'quantity'
  | 'rate'
  | 'setup'
  | 'from'
  | 'to';

/** A period, and the machines or groups that it holds for; without `machine`, all of them. */
export type Period = NonNullable<Settings['downtime']>[number];

/** The plan in force as a table of `id`, `start` and what else is known of its rows. */
export interface PlanTable extends Table {
  /** What the plan was made from, so that a run with nothing changed can return it. */
  fingerprint?: string;
  /** The jobs that were done before it was made, and are still awaited or were the last on a machine. */
  history?: Table;
  /** The ids of the order, if the plan is that of a quote. */
  quoted?: string[];
}

/** What a reading depended on. A result records these in its `request`. */
export interface Settings {
  /**
   * The heading (or the position, from 1) of a field's column. Empty text says that there is none. `pin`, `wait`, `started`,
   * `remaining` and `changeover` are read only if they are named here, `weight` if it is named or asked for, `family` if there are
   * changeovers, and `machine` if there are machines. A duration is worked out from those of `quantity`, `rate`, `setup`,
   * `from` and `to` that are named.
   */
  readonly columns?: Readonly<Partial<Record<Field, string>>>;
  /** The sheet of a workbook. Default: the first that has a job list. */
  readonly sheet?: string;
  /** The label of an instance in an RPQ file. */
  readonly instance?: string;
  /** The code page of a text file, as `TextDecoder` names it. Default: UTF-8 or UTF-16, else Windows-1252. */
  readonly encoding?: string;
  /**
   * Which rows are done, and so no jobs: `Status=Done`, `Status=Done,Shipped` or `Status!=Open`, in any case. Of several
   * conditions, one is enough.
   */
  readonly done?: string | readonly string[];
  /**
   * Which of the other rows to plan, written as `done` is. Every condition must hold; several `=` on one column are one list.
   * A job that waits for a row that is left out is left out too.
   */
  readonly where?: string | readonly string[];
  readonly decimal?: 'point' | 'comma';
  readonly dateOrder?: 'dmy' | 'mdy';
  /** The unit of bare numbers whose heading has none, and of results. */
  readonly unit?: TimeUnit;
  /** An IANA zone or an offset. Without one, times are plain wall-clock times. */
  readonly timeZone?: string;
  /** The time of day of a due date or a hard deadline that has none, such as `15:00`. Default: the end of the day. */
  readonly dueTime?: string;
  /** A weight for each word or rank of a priority column, as in `High=5,Normal=1`. */
  readonly weights?: string;
  /** Read the weights, as the weighted criteria need. `weights`, and naming their column, do so too. */
  readonly weighted?: boolean;
  /** @internal As for `createInstance`. `readSavedSettings` gives it where a saved result needs it. */
  readonly rounding?: 'nearest';
  /** The duration of every job. */
  readonly duration?: Cell;
  /** How long a day in a duration is, such as `8h`. A week is then five days. Default: 24 hours. */
  readonly day?: string;
  /**
   * The machines: their number, their names with commas between, `listed` for those that the jobs name, or a table of
   * `machine` and any of `start`, `family`, `shifts`, `group` and `speed`. Default: 1.
   */
  readonly machines?: Cell | Table;
  /** Every machine is busy until then. With dates, it may be `now`. */
  readonly start?: Cell;
  /** When the machines or groups in `machine` are not available; without that, all of them. */
  readonly downtime?: readonly { readonly from: Cell; readonly to: Cell; readonly machine?: Cell }[];
  /** Working hours, such as `Mon-Fri 08:00-12:00,13:00-17:00; Sat 08:00-12:00`. */
  readonly shifts?: string;
  /** Working time outside the shifts. Downtime wins where the two overlap. */
  readonly overtime?: readonly Period[];
  /**
   * The time at every change of family, or a table: a matrix from row to column, or the columns `from`, `to` and `time`.
   * A result records the table if it has up to 100 families, else its part for the jobs' families, or only how many those are.
   */
  readonly changeover?: Cell | Table;
  /** What the machine is set up for at the start. */
  readonly startFamily?: string;
  readonly pause?: boolean;
  readonly avoidable?: boolean;
  /** The plan in force. */
  readonly keep?: PlanTable;
  /** Jobs that the kept plan starts before then stay as they are. A length such as `4h` or `+90` counts from `start`. */
  readonly freeze?: Cell;
  /** The jobs of an order to quote, which come after the list's own. */
  readonly newJobs?: Table;
}

/** How to read a job list, and the rules of its machines. Values may be text, as they were typed. */
export interface ReadOptions extends Omit<
  Settings,
  'downtime' | 'overtime' | 'changeover' | 'machines' | 'keep' | 'newJobs'
> {
  /** A table with the columns `from`, `to` and perhaps `machine`, a list of dates, or an array of these and of periods. */
  readonly downtime?: Source | readonly (Period | Source)[];
  /** The same as `downtime`, but a table needs `from` and `to`. */
  readonly overtime?: Source | readonly (Period | Source)[];
  /** A result with one schedule, or a table of `id`, `start` and perhaps `machine`. Its settings are not taken over. */
  readonly keep?: Source | PlanTable;
  /** One job as `duration=90,family=Red`, or a table of them in any format. */
  readonly newJobs?: Source;
  /** A time, a table in any format, or the name of a sheet of the job list's workbook. */
  readonly changeover?: Cell | Source;
  /** A number, names, `listed`, a table in any format, or the name of a sheet of the job list's workbook. */
  readonly machines?: Cell | Source;
  /** Keep the columns that scheduling does not use. Default: true. */
  readonly others?: boolean;
  /** Called if the input is a workbook: `() => import('@duefront/xlsx')`. */
  readonly workbooks?: () => Promise<WorkbookReader>;
}
