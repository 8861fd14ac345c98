import { Kind, type Reading } from './reading';

const SHAPE = /^([\d.,' _]*\d[.,]?)(e[+-]?\d{1,3})?$/;
const SPACED = /^\d{1,3}(?:[' _]\d{3})+(?:[.,]\d*)?$/;
/** Groups of three, or of two before the last as in India. */
const GROUPED = /^[1-9]\d{0,2}(?:[.,]\d{2,3})*[.,]\d{3}$/;

/** Reads a number without a sign, in lower case, with either decimal mark and any thousands separator. */
export function readNumber(text: string): Reading | null {
  const [, written, exponent = ''] = SHAPE.exec(text) ?? [];
  if (written === undefined) return null;
  const spaced = SPACED.test(written);
  const digits = spaced ? written.replace(/[' _]/g, '') : written;
  if (/[' _]/.test(digits)) return null;

  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  if (last < 0) return decimal(digits, '', exponent);
  const mark = digits[last];
  const [whole, fraction] = [digits.slice(0, last), digits.slice(last + 1)];
  const [asDecimal, asSeparator] = mark === '.' ? (['point', 'comma'] as const) : (['comma', 'point'] as const);
  if (whole.includes(mark)) {
    if (!GROUPED.test(digits) || digits.includes(mark === '.' ? ',' : '.')) return null;
    return { ...decimal(digits.replace(/\D/g, ''), '', exponent), shows: asSeparator };
  }
  if (/\D/.test(whole) && !GROUPED.test(whole)) return null;
  const reading = decimal(whole.replace(/\D/g, ''), fraction, exponent);
  if (spaced || exponent || !/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return { ...reading, shows: asDecimal };
  const large = Number(whole + fraction);
  return mark === '.' ? { ...reading, other: large } : { ...reading, value: large, other: reading.value };
}

function decimal(whole: string, fraction: string, exponent: string): Reading {
  const value = Number(`${whole || 0}.${fraction || 0}${exponent}`);
  if (!Number.isFinite(value)) return { kind: Kind.bad, value: NaN };
  const mayRound = whole.length + fraction.length > 15 || value === 0;
  const rounded = mayRound && significant(whole + fraction) !== significant(value.toExponential().split('e')[0]);
  return { kind: Kind.number, value, rounded };
}

function significant(digits: string): string {
  return /[1-9](?:\d*[1-9])?/.exec(digits.replace('.', ''))?.[0] ?? '';
}
