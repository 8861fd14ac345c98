import { quote, ReadError } from '../errors';
import { DAY, HOUR, MINUTE, SECOND } from './units';

export interface Zone {
  readonly name: string;
  /** What the zone's clocks are ahead of UTC at an instant. */
  offsetAt(instant: number): number;
}

export function fixedZone(offset: number): Zone {
  return { name: offset === 0 ? 'UTC' : formatOffset(offset), offsetAt: () => offset };
}

export function formatOffset(offset: number): string {
  const clock = new Date(Math.abs(offset) / 1000).toISOString().slice(11, offset % MINUTE === 0 ? 16 : 19);
  return `${offset < 0 ? '-' : '+'}${clock}`;
}

/** The offset that `Z`, `UTC`, `+02:00` or `GMT-5` stands for; NaN for any other text. */
export function parseOffset(text: string): number {
  const match = /^(?:z|utc|gmt)$|^(?:utc|gmt)?([+-])(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)?$/i.exec(text);
  if (!match) return NaN;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = match;
  const offset = +hours * HOUR + +minutes * MINUTE + +seconds * SECOND;
  return offset >= DAY ? NaN : sign === '-' ? 0 - offset : offset;
}

/** The time zone library is loaded only for a zone that has a name. */
export async function loadZone(name: string): Promise<Zone> {
  const offset = parseOffset(name);
  if (!Number.isNaN(offset)) return fixedZone(offset);
  const { Temporal } = await import('temporal-polyfill');
  const at = (instant: number): InstanceType<typeof Temporal.ZonedDateTime> =>
    Temporal.Instant.fromEpochMilliseconds(instant / 1000).toZonedDateTimeISO(name);
  let id: string;
  try {
    id = at(0).timeZoneId;
  } catch {
    throw new ReadError('unknown-zone', `${quote(name)} is not a time zone`, 'Give its IANA name, or an offset', {
      setting: { option: 'timeZone', choices: [] },
    });
  }
  // A conversion by the library takes microseconds, so it is asked once for each day.
  const days = new Map<number, { before: number; change: number; after: number }>();
  const offsetAt = (instant: number): number => {
    const index = Math.max(-1e6, Math.min(Math.floor(instant / DAY), 1e7));
    let day = days.get(index);
    if (!day) {
      const first = at(index * DAY);
      const before = first.offsetNanoseconds / 1000;
      const after = at((index + 1) * DAY).offsetNanoseconds / 1000;
      const next = before === after ? null : first.getTimeZoneTransition('next');
      days.set(index, (day = { before, change: (next?.epochMilliseconds ?? Infinity) * 1000, after }));
    }
    return instant < day.change ? day.before : day.after;
  };
  return { name: id, offsetAt };
}

/** The first instant at which the zone's clocks show `wall`, or have jumped past it. */
export function toInstant(zone: Zone | null, wall: number): number {
  if (!zone) return wall;
  const before = zone.offsetAt(wall - DAY);
  if (zone.offsetAt(wall - before) === before) return wall - before;
  const after = zone.offsetAt(wall + DAY);
  if (zone.offsetAt(wall - after) === after) return wall - after;
  let low = Math.floor((wall - after) / SECOND);
  let high = Math.ceil((wall - before) / SECOND);
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (zone.offsetAt(middle * SECOND) === before) low = middle;
    else high = middle;
  }
  return high * SECOND;
}

export function toWall(zone: Zone | null, instant: number): number {
  return zone ? instant + zone.offsetAt(instant) : instant;
}

/** Whether the clocks go back after `instant` and show its time once more. */
export function isRepeated(zone: Zone, instant: number): boolean {
  const after = zone.offsetAt(instant + DAY);
  const back = zone.offsetAt(instant) - after;
  return back > 0 && zone.offsetAt(instant + back) === after;
}
