/** In minutes. */
export const SHIFT = 240;

/** When a shift begins, in minutes: Monday to Friday, at 08:00 and 13:00. */
export function shiftStart(shift: number): number {
  return (Math.floor(shift / 10) * 7 + Math.floor((shift % 10) / 2)) * 1440 + (shift % 2 === 0 ? 480 : 780);
}
