import { DAY_ZERO } from './days';
import { visitXml } from './xml';

/** What it takes to tell a whole day from its first moment. Both are stored as the same number. */
export interface DateStyles {
  /** The time of the number 0. */
  readonly zero: number;
  /** The indexes of the cell styles that show a date without a time. */
  readonly days: ReadonlySet<number>;
}

const BUILT_IN_DAY_FORMATS = ['14', '15', '16', '17'];

export function readDateStyles(workbookXml: string, stylesXml: string): DateStyles {
  let zero = DAY_ZERO[1900];
  visitXml(workbookXml, {
    open(_, { date1904 }) {
      if (date1904 === '1' || date1904 === 'true') zero = DAY_ZERO[1904];
    },
  });
  const dayFormats = new Set(BUILT_IN_DAY_FORMATS);
  const formatOfStyle: string[] = [];
  // Named and conditional styles have lists of the same elements, and may use the same numbers.
  let list = '';
  visitXml(stylesXml, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) list = name;
      else if (name === 'xf' && list === 'cellXfs') formatOfStyle.push(numFmtId);
      else if (name === 'numFmt' && list === 'numFmts')
        dayFormats[showsOnlyDay(formatCode) ? 'add' : 'delete'](numFmtId);
    },
  });
  return { zero, days: new Set([...formatOfStyle.keys()].filter((style) => dayFormats.has(formatOfStyle[style]))) };
}

function showsOnlyDay(formatCode: string): boolean {
  const symbols = formatCode.slice(0, 255).replace(/"[^"]*"|\\.|\[[^\]]*\]/g, '');
  return /[dy]/i.test(symbols) && !/[hs0#]/i.test(symbols);
}
