export const DAY_MS = 86_400_000;

/** A time or a duration without a date is stored as a date just after the workbook's day zero. */
export const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
export const LONGEST_DURATION = 366 * DAY_MS;

const BUILT_IN = ['14', '15', '16', '17'];

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(tag)?.[2];
}

/** The indexes of the cell styles that show a date without a time. */
export function dayStyles(styles: string): Set<number> {
  const formats = new Set(BUILT_IN);
  // The formats of conditional styles come later, and may use the same numbers.
  const [own] = styles.split(/<(?:\w+:)?dxfs/, 1);
  for (const [tag] of own.matchAll(/<(?:\w+:)?numFmt\s[^<>]*/g)) {
    const id = attribute(tag, 'numFmtId') ?? '';
    const code = (attribute(tag, 'formatCode') ?? '').slice(0, 255).replaceAll('&quot;', '"');
    const symbols = code.replace(/"[^"]*"|\\.|\[[^\]]*\]/g, '');
    if (/[dy]/i.test(symbols) && !/[hs0#]/i.test(symbols)) formats.add(id);
    else formats.delete(id);
  }
  const [, ofCells = ''] = own.split(/<\/?(?:\w+:)?cellXfs/, 2);
  const tags = ofCells.match(/<(?:\w+:)?xf\b[^<>]*/g) ?? [];
  return new Set([...tags.keys()].filter((at) => formats.has(attribute(tags[at], 'numFmtId') ?? '0')));
}

/**
 * Turns the cells that hold a whole day, and show no time, into text such as `2026-03-13`. Only the style tells that
 * day from its first moment, and the reader does not pass styles on.
 */
export function spellDays(xml: string, styles: ReadonlySet<number>, zero: number): string {
  if (styles.size === 0) return xml;
  return xml.replace(
    /<((?:\w+:)?)c(\s[^<>]*)>\s*(?:<\1f(?:\s[^<>]*)?(?:\/>|>[^<]*<\/\1f>)\s*)?<\1v>(\d{3,7})(?:\.0+)?<\/\1v>/g,
    (cell, prefix: string, attributes: string, serial: string) => {
      const style = /\ss=["'](\d+)/.exec(attributes)?.[1] ?? 0;
      if (!styles.has(+style) || /\st=["'](?!n["'])/.test(attributes) || +serial * DAY_MS <= LONGEST_DURATION)
        return cell;
      const [day] = new Date(zero + +serial * DAY_MS).toISOString().split('T');
      return `<${prefix}c${attributes.replace(/\st=["']n["']/, '')} t="str"><${prefix}v>${day}</${prefix}v>`;
    },
  );
}
