// The charts load only when a document is made, so that a program which only prints starts quickly.
import type { Front } from '@duefront/core';
import { checkOptions, pointIndex } from '@duefront/core/internal';
import type { Clock, JobList } from '@duefront/io';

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

/** An SVG document of a front, of one point's schedule, or of both. It says which point it shows. */
export async function chartSvg(front: Front, clock: Clock, options: SvgOptions = {}): Promise<string> {
  checkOptions(options, {
    chart: ['front', 'gantt', 'both'],
    point: 'number',
    title: 'string',
    width: 'number',
    theme: ['auto', 'light', 'dark'],
  });
  const point = pointIndex(front.points, options.point);
  const { drawSvg } = await import('./svg-document');
  return drawSvg(front, clock, point, options);
}

/**
 * One HTML page that needs no network: the front, and for each point its Gantt chart and table. It stays within a few
 * megabytes: of a long front it keeps up to 24 schedules, and of a long schedule 1,000 rows and the latest jobs.
 */
export async function htmlReport(front: Front, clock: Clock, options: ReportOptions = {}): Promise<string> {
  checkOptions(options, { title: 'string', point: 'number', list: 'object' });
  const point = pointIndex(front.points, options.point);
  const { drawPage } = await import('./html/page');
  return drawPage(front, clock, point, options);
}
