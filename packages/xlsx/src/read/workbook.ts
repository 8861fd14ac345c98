import { printable, ReadError, type Sheet } from '@duefront/io';
import { damaged, unpack } from './archive';
import { areaOf, MOST_CELLS } from './extent';
import { readNumberFormats } from './number-formats';
import { readSharedStrings, unescaped } from './strings';
import { DAY_ZERO } from './values';
import { readWorksheet } from './worksheet';
import { type Attributes, isTrue, visitXml } from './xml';

/**
 * Every sheet of cells in an .xlsx workbook, with formulas as their saved values. Times are rounded to the second, unless the
 * cell shows fractions of one. A cell that shows a day and no time is text, such as `2026-03-13`.
 * This makes the module a `WorkbookReader` for `@duefront/io`. Refuses more than 512 MB unzipped.
 */
// eslint-disable-next-line @typescript-eslint/require-await -- A `WorkbookReader` rejects, and never throws.
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const parts = new Map(Object.entries(unpack(bytes)));
  if (!parts.has('xl/workbook.xml')) {
    const problem = 'this is a zip file, but not an .xlsx workbook';
    throw new ReadError('unknown-format', problem, 'Unpack it, or save it as .xlsx or .csv');
  }
  /** A part's text. Each is read once, which frees its memory and bounds the work. */
  const take = (path: string): string => {
    const part = parts.get(path);
    if (!parts.delete(path)) throw damaged(`its part ${printable(path.slice(0, 60))} is missing`);
    return new TextDecoder().decode(part);
  };
  try {
    const { entries, zero } = readContents(take('xl/workbook.xml'));
    const links = readLinks(take('xl/_rels/workbook.xml.rels'));
    const optional = <T>(kind: string, read: (xml: string) => T[]): T[] => {
      const path = [...links.values()].find((link) => link.kind === kind)?.path ?? `xl/${kind}.xml`;
      return parts.has(path) ? read(take(path)) : [];
    };
    const strings = optional('sharedStrings', readSharedStrings);
    const shared = { strings, formats: optional('styles', readNumberFormats), zero };
    let room = MOST_CELLS;
    return entries.flatMap(({ link, ...entry }) => {
      const { kind, path } = links.get(link) ?? {};
      // Charts, dialogs and macros have sheets too, and those hold no table.
      if (!path || kind !== 'worksheet') return [];
      const sheet = readWorksheet(take(path), shared, room);
      room -= areaOf(sheet.rows.length, sheet.rows[0]?.length ?? 0);
      return { ...entry, ...sheet };
    });
  } catch (error) {
    throw error instanceof ReadError ? error : damaged('its XML is damaged or cut short');
  }
}

type Entry = Pick<Sheet, 'name' | 'hidden'> & { readonly link: string };

/** The sheets in the order of their tabs, and the workbook's date system. */
function readContents(xml: string): { entries: Entry[]; zero: number } {
  const entries: Entry[] = [];
  let zero = DAY_ZERO[1900];
  const entryOf = ({ name = '', state = 'visible', ...rest }: Attributes): Entry => ({
    name: unescaped(name),
    ...(state !== 'visible' && { hidden: true }),
    link: Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1] ?? '',
  });
  visitXml(xml, {
    open(name, attributes) {
      if (name === 'sheet') entries.push(entryOf(attributes()));
      else if (name === 'workbookPr' && isTrue(attributes().date1904)) zero = DAY_ZERO[1904];
    },
  });
  return { entries, zero };
}

/** The parts that the workbook refers to, by the id of the relationship. */
function readLinks(xml: string): Map<string, { kind: string; path: string }> {
  const links = new Map<string, { kind: string; path: string }>();
  visitXml(xml, {
    open(name, attributes) {
      if (name !== 'Relationship') return;
      const { Id: id = '', Type: type = '', Target: target = '' } = attributes();
      const path = /^(?:\.\.)?\//.test(target) ? target.replace(/^\.*\//, '') : `xl/${target.replace(/^\.\//, '')}`;
      links.set(id, { kind: type.slice(type.lastIndexOf('/') + 1), path });
    },
  });
  return links;
}
