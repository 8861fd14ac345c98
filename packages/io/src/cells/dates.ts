import { DAY, HOUR, midnight, MINUTE, SECOND } from '../time/units';
import { parseOffset } from '../time/zone';
import { Kind, type Reading } from './reading';

/** English first, then German, Spanish, French, Italian, Portuguese and Dutch. Any beginning of 3 letters will do. */
const MONTHS = [
  'january januar enero janvier gennaio janeiro januari',
  'february februar febrero fevrier febbraio fevereiro februari',
  'march marz mrz marzo mars marco maart mrt',
  'april abril avril aprile',
  'may mai mayo maggio maio mei',
  'june juni junio juin giugno junho',
  'july juli julio juillet luglio julho',
  'august agosto aout augustus',
  'september septiembre septembre settembre setembro',
  'october oktober octubre octobre ottobre outubro',
  'november noviembre novembre novembro',
  'december dezember diciembre decembre dicembre dezembro',
];

export const WEEKDAY = /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?|[a-z]+\.?,|(?:mo|di|mi|do|fr|sa|so)\.?) /;
const YEAR_FIRST = /^(\d{4}) ?[-/.年] ?(\d\d?|[a-z]{3,}) ?[-/.月] ?(\d\d?)(?!\d)[日.]?|^(\d{4})(\d\d)(\d\d)(?=[t ])/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d:])/;
const DAY_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?:de |of )?([a-z]{3,})\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)(?![\d:])/;
const NAME_DAY = /^([a-z]{3,})\.?[-/ ](\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(\d{4}|\d\d)(?![\d:])/;
const TIME =
  /^(\d\d?)(?:[:.h]?([0-5]\d)(?:[:.]?([0-5]\d)(?:[.,](\d+))?)?)? ?(?:([ap])\.? ?m\.?|uhr|h)? ?((?:z|utc|gmt|[+-])[-+\d:]*)?(?:\[[\w/+-]+\])?$/;

/** Reads a date, with or without a time, or a time of day with `am` or `pm`. `text` is in lower case. */
export function readDate(text: string): Reading | null {
  if (/^[\d:.]+ ?(?:[ap]\.? ?m\.?|uhr)$/.test(text)) {
    const time = readTime(text);
    return time && { kind: Kind.clock, value: time.value / SECOND };
  }
  const date = text.replace(WEEKDAY, '');
  const [day, length] = readDay(date) ?? [];
  if (!day || Number.isNaN(day.value)) return null;
  if (length === date.length) return day;
  const time = readTime(date.slice(length).replace(/^(?:t|_|,? (?:at |um |- )?|,)/, ''));
  if (!time) return null;
  const shift = time.value - (time.offset ?? 0);
  day.kind = time.kind;
  day.value += shift;
  if (day.other !== undefined) day.other += shift;
  day.offset = time.offset;
  day.rounded = time.rounded;
  return day;
}

/** The day that `text` begins with, and how many characters it takes. */
function readDay(text: string): [Reading, number] | null {
  let match = YEAR_FIRST.exec(text);
  if (match) return [dayOf(match[1] ?? match[4], match[2] ?? match[5], match[3] ?? match[6]), match[0].length];
  if ((match = YEAR_LAST.exec(text))) {
    const dayFirst = dayOf(match[4], match[3], match[1]);
    const monthFirst = dayOf(match[4], match[1], match[3]);
    if (Number.isNaN(dayFirst.value)) monthFirst.shows = 'mdy';
    else if (Number.isNaN(monthFirst.value)) dayFirst.shows = 'dmy';
    else if (dayFirst.value !== monthFirst.value) dayFirst.other = monthFirst.value;
    dayFirst.dotted = match[2] === '.';
    return [monthFirst.shows ? monthFirst : dayFirst, match[0].length];
  }
  if ((match = DAY_NAME.exec(text))) return [dayOf(match[3], match[2], match[1]), match[0].length];
  if ((match = NAME_DAY.exec(text))) return [dayOf(match[3], match[1], match[2]), match[0].length];
  return null;
}

function dayOf(year: string, month: string, day: string): Reading {
  const shortYear = year.length === 2;
  const fullYear = shortYear ? +year + (+year < 69 ? 2000 : 1900) : +year;
  return { kind: Kind.date, value: midnight(fullYear, +month || monthNamed(month), +day), shortYear };
}

function monthNamed(name: string): number {
  const fitting = MONTHS.filter((names) => ` ${names}`.includes(` ${name}`));
  return fitting.length === 1 ? MONTHS.indexOf(fitting[0]) + 1 : NaN;
}

function readTime(text: string): Reading | null {
  const match = TIME.exec(text);
  if (!match) return null;
  const [, hours, minutes = '0', seconds = '0', fraction = '', half, zone] = match;
  if (half && +hours > 12) return null;
  const hour = half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours;
  const micros = fraction ? Math.round(+`0.${fraction}` * SECOND) : 0;
  const value = hour * HOUR + +minutes * MINUTE + +seconds * SECOND + micros;
  const offset = zone === undefined ? undefined : parseOffset(zone);
  if (value > DAY || Number.isNaN(offset)) return null;
  const rounded = fraction.length > 6 && +fraction.slice(6) > 0;
  return { kind: zone === undefined ? Kind.wall : Kind.instant, value, offset, rounded };
}
