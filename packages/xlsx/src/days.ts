export const DAY_MS = 86_400_000;

/** A time or a duration without a date is stored as a date just after the workbook's day zero. */
export const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
export const LONGEST_DURATION = 366 * DAY_MS;
