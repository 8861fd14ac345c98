import { counted } from '@duefront/report';
import { paint, paragraph, type Screen, type Style } from './screen';
import { pad, printable, truncate, widthOf, wrapWords } from './text';

export interface Column {
  readonly heading: string;
  readonly cell: (row: number) => string;
  readonly align?: 'right';
  /**
   * What gives way on a narrow screen: a `name` is cut short; an `optional` column is left out, the last one first; a
   * `remark`, which must be the last column, takes more lines. Other columns stay whole, if need be below their row.
   */
  readonly kind?: 'name' | 'optional' | 'remark';
  /** How a cell is cut short. Default: at its end. */
  readonly cut?: (text: string, width: number) => string;
  readonly style?: (row: number) => Style | undefined;
}

/** What a cell holds where there is no value. */
export const NONE = '–';

const GAP = '  ';
const NAME_WIDTH = 24;
const TAIL_ROWS = 8;
const INDENT = 4;

/** Aligned rows under a heading line. Cells are asked for twice and never stored, so any length streams. */
export function* tableLines(screen: Screen, columns: readonly Column[], rows: number, noun: string): Generator<string> {
  const hidden = rows > screen.maxRows ? rows - screen.maxRows + TAIL_ROWS : 0;
  const firstHidden = hidden > 0 ? rows - hidden - TAIL_ROWS : rows;
  const rowAt = (place: number): number => (place < firstHidden ? place : place + hidden);
  const widths = new Map(columns.map((column) => [column, widthOf(printable(column.heading))]));
  let longestClause = 0;
  for (let place = 0; place < rows - hidden; place++) {
    for (const [column, width] of widths) {
      const text = printable(column.cell(rowAt(place)));
      widths.set(column, Math.max(width, widthOf(text)));
      if (column.kind === 'remark')
        for (const clause of clauses(text)) longestClause = Math.max(longestClause, widthOf(clause));
    }
  }
  const { below, omitted, folded } = fit(widths, screen, longestClause);
  const line = (text: (column: Column) => string, style?: (column: Column) => Style | undefined): string =>
    Array.from(widths, ([column, width]) =>
      pad(
        paint(screen, style?.(column), (column.cut ?? truncate)(printable(text(column)), width)),
        width,
        column.align,
      ),
    )
      .join(GAP)
      .trimEnd();

  yield line(
    (column) => column.heading,
    () => 'bold',
  );
  for (let place = 0; place < rows - hidden; place++) {
    const row = rowAt(place);
    if (place === firstHidden) yield* paragraph(screen, `… ${counted(hidden, `more ${noun}`)} …`, 'dim');
    const [first, ...rest] = folded ? wrapWords(clauses(folded.cell(row)), widths.get(folded)!, ' ') : [];
    yield line(
      (column) => (column === folded ? first : column.cell(row)),
      (column) => column.style?.(row),
    );
    for (const more of rest) yield line((column) => (column === folded ? more : ''));
    if (below.length > 0) yield* linesBelow(screen, below, row);
  }
  if (hidden > 0) yield* paragraph(screen, `For every ${noun}, add --all or write a file with --output.`, 'dim');
  if (omitted.length > 0)
    yield* paragraph(screen, `No room for ${omitted.join(', ')}; add --all to see everything.`, 'dim');
}

function linesBelow(screen: Screen, columns: readonly Column[], row: number): string[] {
  const filled = columns.filter(({ cell }) => cell(row) !== '' && cell(row) !== NONE);
  const values = filled.filter(({ kind }) => kind !== 'remark').map(({ heading, cell }) => `${heading}: ${cell(row)}`);
  const remarks = filled.filter(({ kind }) => kind === 'remark').map(({ cell }) => cell(row));
  return [values.join(', '), ...remarks].flatMap((text) => (text ? paragraph(screen, text, 'dim', INDENT) : []));
}

const clauses = (text: string): string[] => text.split(/(?<=,) /);

interface Layout {
  readonly below: Column[];
  readonly omitted: string[];
  /** A remark that stays in its column, and breaks between its clauses. */
  readonly folded?: Column;
}

/** Narrows and removes entries of `widths` until they fit the screen. */
function fit(widths: Map<Column, number>, screen: Screen, longestClause: number): Layout {
  const excess = (): number =>
    [...widths.values()].reduce((sum, width) => sum + width + GAP.length, -GAP.length) - screen.width;
  const ofKind = (kind: Column['kind']): Column[] => [...widths.keys()].filter((column) => column.kind === kind);
  const narrow = (columns: Column[], least: number): void => {
    for (const column of columns) {
      const width = widths.get(column)!;
      if (excess() > 0) widths.set(column, Math.min(width, Math.max(least, width - excess())));
    }
  };
  /** Takes columns off the end of `from` until the rest fit. */
  const remove = (from: Column[]): Column[] =>
    from
      .reverse()
      .filter((column) => excess() > 0 && widths.delete(column))
      .reverse();

  if (excess() <= 0) return { below: [], omitted: [] };
  narrow(ofKind('remark'), longestClause);
  if (excess() <= 0) return { below: [], omitted: [], folded: ofKind('remark')[0] };
  const remarks = remove(ofKind('remark'));
  const showsAll = screen.maxRows === Infinity;
  if (!showsAll) narrow([...ofKind('optional'), ...ofKind('name')], NAME_WIDTH);
  const optional = remove(ofKind('optional'));
  const others = remove([...widths.keys()].slice(1));
  narrow(ofKind('name'), 1);
  if (showsAll) return { below: [...others, ...optional, ...remarks], omitted: [] };
  return { below: [...others, ...remarks], omitted: optional.map(({ heading }) => heading) };
}
