import { type CsvDialect, excelDialect, writeJobList, writeResult } from '@duefront/io';
import { chartSvg, htmlReport } from '@duefront/report';
import { planJson, recordJson } from './plan';
import type { Solved } from './session';

type Contents = string | Uint8Array<ArrayBuffer> | AsyncIterable<string>;

const WRITERS = {
  'schedule.csv': ({ front, list }, point, dialect) => writeResult(front, { format: 'csv', list, point, dialect }),
  'schedule.csv.settings.json': (solved, point) => recordJson(solved, point!),
  'plan.json': (solved, point) => planJson(solved, point!),
  'schedule.ics': ({ front, list }, point) => writeResult(front, { format: 'ics', list, point }),
  'schedule.svg': ({ front, clock, project }, point) =>
    chartSvg(front, clock, { chart: 'gantt', point, title: project.title }),
  'plan.xlsx': async ({ front, list }, point) =>
    (await import('@duefront/xlsx')).writeResultWorkbook(front, { list, point }),
  'report.html': ({ front, clock, project, list }, point) =>
    htmlReport(front, clock, { title: project.title, point, list }),
  'front.csv': ({ front, list }, _, dialect) => writeResult(front, { format: 'csv', list, dialect }),
  'front.svg': ({ front, clock, project }, point) =>
    chartSvg(front, clock, { chart: 'front', point, title: project.title }),
  'jobs.csv': ({ list }, _, dialect) => writeJobList(list, { format: 'csv', dialect }),
} satisfies Record<string, (solved: Solved, point?: number, dialect?: CsvDialect) => Contents | Promise<Contents>>;

/** The end of a download's file name. */
export type Download = keyof typeof WRITERS;

export async function writeDownload(solved: Solved, kind: Download, index?: number, forExcel = false): Promise<Blob> {
  const dialect = forExcel ? excelDialect(solved.list) : undefined;
  const contents = await WRITERS[kind](solved, index === undefined ? undefined : index + 1, dialect);
  if (typeof contents === 'string' || contents instanceof Uint8Array) return new Blob([contents]);
  const parts: string[] = [];
  for await (const part of contents) parts.push(part);
  return new Blob(parts);
}
