import type { JobList } from '@duefront/io';

/** Which chart to draw, and how. */
export interface SvgOptions {
  /** Default: `both` for a whole front, `gantt` for one schedule. */
  readonly chart?: 'front' | 'gantt' | 'both';
  /** The point whose schedule is shown, from 1. Default: the least late. */
  readonly point?: number;
  readonly title?: string;
  /** In pixels. Default: 860. */
  readonly width?: number;
  /** Default: `auto`, which follows the reader's screen and prints light. */
  readonly theme?: 'auto' | 'light' | 'dark';
}

/** What goes into an HTML report, beside the front. */
export interface ReportOptions {
  /** Such as the file's name. Default: "Schedule". */
  readonly title?: string;
  /** The point that the report opens on, from 1. Default: the least late. */
  readonly point?: number;
  /** The job list that was solved: its other columns go into the schedule's table, and its notes at the end. */
  readonly list?: Partial<Pick<JobList, 'others' | 'notes'>>;
}
