// Dates, times and durations are stored as numbers of days. Only a cell's number format says which it is.
import { format, tokenize } from 'numfmt';
import { visitXml } from './xml';

export interface NumberFormat {
  /** `day` is a date without a time, `time` any other date or time of day, and `elapsed` a duration such as `[h]:mm`. */
  readonly shows: 'number' | 'day' | 'time' | 'elapsed';
  /** Whether it shows fractions of a second. */
  readonly fractions?: boolean;
  /** How a whole number is shown, if the format adds zeros or other characters to it. */
  readonly label?: (value: number) => string;
}

export const GENERAL: NumberFormat = { shows: 'number' };

/**
 * Formats that a workbook gives only by number (ECMA-376, part 1, 18.8.30). Their codes vary with the language, so each kind has
 * one code here. Those from 27 to 36 and from 50 to 58 are Chinese, Japanese and Korean, and those from 71 Thai.
 */
const BUILT_IN: Readonly<Record<string, readonly number[]>> = {
  'yyyy-mm-dd': [
    14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 81,
  ],
  'hh:mm:ss': [18, 19, 20, 21, 22, 32, 33, 45, 75, 76, 77, 78],
  '[h]:mm:ss': [46, 79],
  'mm:ss.0': [47, 80],
};
const LONGEST_CODE = 255;

/** The number format of each cell style. */
export function readNumberFormats(stylesXml: string): NumberFormat[] {
  const codes = new Map(Object.entries(BUILT_IN).flatMap(([code, ids]) => ids.map((id) => [id, code] as const)));
  const idOfStyle: number[] = [];
  // Named and conditional styles have lists of the same elements, and may use the same numbers.
  let list = '';
  visitXml(stylesXml, {
    open(name, attributes) {
      const { numFmtId = '0', formatCode = '' } = attributes();
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) list = name;
      else if (name === 'xf' && list === 'cellXfs') idOfStyle.push(+numFmtId);
      else if (name === 'numFmt' && list === 'numFmts') codes.set(+numFmtId, formatCode.slice(0, LONGEST_CODE));
    },
  });
  const formats = new Map([...new Set(idOfStyle)].map((id) => [id, formatOf(codes.get(id) ?? '')]));
  return idOfStyle.map((id) => formats.get(id)!);
}

/** Goes by the code's tokens, since programs write codes that Excel would not accept, such as `ss.000000`. */
function formatOf(code: string): NumberFormat {
  const tokens = tokenize(code);
  const symbolsOf = (...types: string[]): string =>
    tokens.map(({ type, raw }) => (types.includes(type) ? raw : type === 'BREAK' ? ';' : '')).join('');
  const ofTime = symbolsOf('DATETIME', 'DURATION', 'AMPM', 'POINT', 'ZERO', 'HASH', 'QMARK');
  // Of the sections for positive, negative and other values, the first that shows a value counts.
  const section = ofTime.split(';').find(Boolean) ?? '';
  const symbols = section.replace(/(?<=s\]?)\.?0+|(?<=s\.)s+/i, '');
  if (/[a-z]/i.test(symbols) && !/[0#?]/.test(symbols)) {
    const shows = symbols.includes('[') ? 'elapsed' : /[hs]/i.test(symbols) ? 'time' : 'day';
    return { shows, fractions: symbols !== section };
  }
  const isWhole = /^0+$/.test(section) && !/[^;]/.test(symbolsOf('PERCENT', 'EXP', 'GROUP', 'SCALE', 'ERROR'));
  if (!isWhole || code === '0') return GENERAL;
  return { shows: 'number', label: (value) => format(code, value, { throws: false, invalid: String(value) }).trim() };
}
