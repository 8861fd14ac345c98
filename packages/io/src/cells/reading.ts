/** What a cell holds, and so what its value counts. */
export const Kind = {
  empty: 0,
  /** A bare number. */
  number: 1,
  /** A duration with its unit, in seconds. */
  span: 2,
  /** `1:30`, a time of day or a duration, in seconds. */
  clock: 3,
  /** A day without a time: its midnight, in microseconds. */
  date: 4,
  /** A date and a time on a wall clock, in microseconds. */
  wall: 5,
  /** A date and a time with an offset, in microseconds of UTC. */
  instant: 6,
  bad: 7,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

export type Convention = 'point' | 'comma' | 'dmy' | 'mdy';

/** All that one cell says by itself. */
export interface Reading {
  kind: Kind;
  /** With a decimal point, or with the day first, where that matters. */
  value: number;
  /** The value with a decimal comma, or with the month first, if the cell can be read both ways. */
  other?: number;
  /** The convention that the cell shows its file to follow. */
  shows?: Convention;
  /** The length of the one unit that a span names. */
  unit?: number;
  offset?: number;
  /** The text has more digits than `value` keeps. */
  rounded?: boolean;
  /** The year has two digits. */
  shortYear?: boolean;
  /** The date is written with dots, as in `08.03.2027`. */
  dotted?: boolean;
}
