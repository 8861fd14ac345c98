// The charts load only when a document is made, so that a program which only prints starts quickly.
import type { Front } from '@duefront/core';
import { checkOptions, pointIndex } from '@duefront/core/internal';
import type { Clock } from '@duefront/io';
import type { ReportOptions, SvgOptions } from './document-options';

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
