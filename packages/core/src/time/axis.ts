/** The unit of an instance's numbers. A day is 24 hours. */
export type TimeUnit = 'seconds' | 'minutes' | 'hours' | 'days';

export const UNIT_SECONDS: Readonly<Record<TimeUnit, number>> = { seconds: 1, minutes: 60, hours: 3600, days: 86_400 };

/** What an instance's numbers mean. core only carries this; `@duefront/io` reads it. */
export interface TimeAxis {
  readonly unit?: TimeUnit;
  /** The date and time of 0, in ISO 8601. Absent where times are plain numbers. */
  readonly origin?: string;
  /** An IANA zone or a fixed offset. Absent where dates are plain wall-clock times. */
  readonly timeZone?: string;
}
