import type { Choice } from '../ui/fields';

/** The words for each of io's options that is a choice. */
export const CHOICES = {
  unit: {
    label: 'Unit of bare numbers',
    choices: [
      { value: 'seconds', label: 'Seconds' },
      { value: 'minutes', label: 'Minutes' },
      { value: 'hours', label: 'Hours' },
      { value: 'days', label: 'Days' },
    ],
  },
  dateOrder: {
    label: 'Date order',
    choices: [
      { value: 'dmy', label: 'Day first (31/12)' },
      { value: 'mdy', label: 'Month first (12/31)' },
    ],
  },
  decimal: {
    label: 'Decimal mark',
    choices: [
      { value: 'point', label: 'Point (1.5)' },
      { value: 'comma', label: 'Comma (1,5)' },
    ],
  },
} satisfies Record<string, { label: string; choices: Choice[] }>;

/** And for each that is text. */
export const TEXTS = {
  start: {
    label: 'Machine is busy until',
    placeholder: 'Free from the first release',
    hint: 'A time, or “now” with dates.',
  },
  shifts: {
    label: 'Shifts',
    placeholder: 'Around the clock',
    hint: 'Such as “Mon-Fri 08:00-12:00,13:00-17:00; Sat 22:00-06:00”.',
  },
  timeZone: {
    label: 'Time zone',
    placeholder: 'None: plain clock times',
    hint: 'Such as “Europe/Berlin”. With a zone, clock changes count.',
  },
  duration: {
    label: 'One duration for all jobs',
    placeholder: 'From the duration column',
    hint: 'Such as “90 min” or “5”.',
  },
};

export function isIn<T extends object>(table: T, key: PropertyKey): key is keyof T {
  return key in table;
}
