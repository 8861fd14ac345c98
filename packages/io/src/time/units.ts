import type { TimeUnit } from '@duefront/core';

// Points in time are microseconds since 1970. A double holds all of them until 2255, and whole seconds until 9999.
export const SECOND = 1e6;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
export const WEEK = 7 * DAY;

export const UNIT_LENGTH: Readonly<Record<TimeUnit, number>> = {
  seconds: SECOND,
  minutes: MINUTE,
  hours: HOUR,
  days: DAY,
};

const UNIT_WORDS: readonly (readonly [number, string])[] = [
  [SECOND / 1000, 'ms msec millis millisecond milliseconds'],
  [SECOND, 's sec secs second seconds sek sekunden seg segundos secondes сек секунд 秒'],
  [MINUTE, 'm mn min mins minute minutes minuten minuto minutos minuti мин минут минуты 分 分钟 分鐘'],
  [
    HOUR,
    'h hr hrs hour hours std stunde stunden hora horas heure heures ore uur hs ч час часа часов часы 小时 小時 時間',
  ],
  [DAY, 'd day days tag tage dia dias jour jours giorni dagen дн дня дни 天 日間'],
  [WEEK, 'w wk wks week weeks woche wochen semanas semaines'],
];

/** The length of the unit that a lower-case word names. */
export const UNIT_BY_WORD: ReadonlyMap<string, number> = new Map(
  UNIT_WORDS.flatMap(([length, words]) => words.split(' ').map((word) => [word, length] as const)),
);

/** How long a unit is in a duration, if a day of work is `day` long and a week has five of them. */
export function workingLength(unit: number, day: number | undefined): number {
  return day === undefined || unit < DAY ? unit : unit === WEEK ? 5 * day : day;
}

/** The unit in which to report on input that came in units of `length`. */
export function unitFor(length: number): TimeUnit {
  return length >= DAY ? 'days' : length >= HOUR ? 'hours' : length >= MINUTE ? 'minutes' : 'seconds';
}

/** `value` × `from` / `to`, with `value` taken as the decimal that was typed: 0.1 hours are exactly 360 seconds. */
export function convert(value: number, from: number, to: number): number {
  if (from === to) return value;
  const [times, over] = from > to ? [from / to, 1] : [1, to / from];
  for (let scale = 1; scale <= 1e15; scale *= 10) {
    const digits = Math.round(value * scale);
    if (digits / scale === value) return (digits * times) / (scale * over);
  }
  return (value * times) / over;
}

export function startOfDay(time: number): number {
  return Math.floor(time / DAY) * DAY;
}

/** From 0 for Monday. */
export function weekday(time: number): number {
  return (((Math.floor(time / DAY) + 3) % 7) + 7) % 7;
}

const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** The start of a day of the Gregorian calendar, or NaN if there is no such day. `month` counts from 1. */
export function midnight(year: number, month: number, day: number): number {
  if (!(year >= 1 && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  if (day > DAYS_BEFORE[month] - DAYS_BEFORE[month - 1] + (month === 2 ? leap : 0)) return NaN;
  const past = year - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  return (past * 365 + leapDays + DAYS_BEFORE[month - 1] + (month > 2 ? leap : 0) + day - 719_163) * DAY;
}
