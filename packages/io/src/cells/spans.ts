import { convert, DAY, HOUR, MINUTE, SECOND, UNIT_BY_WORD, WEEK, workingLength } from '../time/units';
import { readNumber } from './numbers';
import { Kind, type Reading } from './reading';

const CLOCK = /^(?:(\d+) ?(?:days?|d),? ?)?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?( ?(?:h|hrs?|hours))?$/;
const ISO = /^p(?:([\d.,]+)w)?(?:([\d.,]+)d)?(?:t(?:([\d.,]+)h)?(?:([\d.,]+)m)?(?:([\d.,]+)s)?)?$/;
const ISO_UNITS = [WEEK, DAY, HOUR, MINUTE, SECOND];

/**
 * Reads a duration without a sign, in lower case: `1:30`, `pt1h30m`, `90 min`, `1 h 30 min`, `1h30`. A project tool marks an
 * estimate as `1 day?`, and days on the clock as `2 edays`. With `day`, other days and weeks are of work.
 */
export function readSpan(text: string, day?: number): Reading | null {
  const clock = CLOCK.exec(text);
  if (clock) {
    const [, days, hours, minutes, seconds = '0', unit] = clock;
    const whole = (+(days ?? 0) * workingLength(DAY, day)) / SECOND + +hours * 3600 + +minutes * 60;
    return { kind: days || unit ? Kind.span : Kind.clock, value: add(whole, +seconds.replace(',', '.')) };
  }
  const iso = ISO.exec(text);
  if (iso) {
    const terms = ISO_UNITS.flatMap((unit, k) =>
      iso[k + 1] ? [convert(+iso[k + 1].replace(',', '.'), workingLength(unit, day), SECOND)] : [],
    );
    return terms.length > 0 ? { kind: Kind.span, value: terms.reduce(add) } : null;
  }
  return readTerms(text.replace(/^(\d+ ?h) ?([0-5]\d)$/, '$1 $2 min').replace(/(?<=[a-z]) ?\?$/, ''), day);
}

function readTerms(text: string, day: number | undefined): Reading | null {
  const term = /([\d.,][\d.,' ]*(?:e[+-]?\d+)?) ?(\p{L}+)\.?(?:,? and |, | )?/uy;
  let sum: Reading | null = null;
  let larger = Infinity;
  while (term.lastIndex < text.length) {
    const match = term.exec(text);
    const number = match && readNumber(match[1].trim());
    const word = match?.[2].replace(/^e(?=(?:d|days?|w|wks?|weeks?|h|hrs?|hours?|mins?)$)/, '') ?? '';
    const named = UNIT_BY_WORD.get(word);
    if (number?.kind !== Kind.number || !named || named >= larger) return null;
    larger = named;
    const unit = workingLength(named, word === match![2] ? day : undefined);
    const value = convert(number.value, unit, SECOND);
    const other = number.other === undefined ? undefined : convert(number.other, unit, SECOND);
    if (!sum) sum = { ...number, kind: Kind.span, value, other, unit: unit === named ? unit : HOUR };
    else if (sum.other !== undefined) return null;
    else sum = { kind: Kind.span, value: add(sum.value, value), other: other && add(sum.value, other) };
  }
  return sum;
}

/** A sum of decimals, without the noise of binary fractions. */
function add(a: number, b: number): number {
  return Number.isInteger(a + b) ? a + b : Number((a + b).toPrecision(15));
}
