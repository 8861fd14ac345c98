/**
 * The machine's downtime, in ticks: break k is [from[k], to[k]) on the clock. Breaks ascend and do not touch.
 *
 * Solvers count in *working time*, the clock with the breaks cut out. The two agree before the first break, and
 * break k shrinks to the instant `at[k]`.
 */
export interface Calendar {
  readonly from: Float64Array;
  readonly to: Float64Array;
  readonly at: Float64Array;
  /** A shortcut into `from`: `guide[b]` breaks begin in the buckets before b, each `stride` ticks wide from `from[0]`. */
  readonly guide: Int32Array;
  readonly stride: number;
}

const BUCKETS_PER_BREAK = 16;

/** Sorts and merges the intervals [from[k], to[k]); empty ones vanish. Requires that none ends before it begins. */
export function createCalendar(from: Float64Array, to: Float64Array): Calendar {
  const [starts, ends] = merged(from, to);
  const count = starts.length;
  const at = starts.slice();
  for (let k = 1; k < count; k++) at[k] = at[k - 1] + starts[k] - ends[k - 1];
  const span = count === 0 ? 0 : starts[count - 1] - starts[0];
  const stride = Math.floor(span / (BUCKETS_PER_BREAK * count + 1)) + 1;
  const guide = new Int32Array(Math.floor(span / stride) + 2);
  for (let k = 0; k < count; k++) guide[Math.floor((starts[k] - starts[0]) / stride) + 1]++;
  for (let bucket = 1; bucket < guide.length; bucket++) guide[bucket] += guide[bucket - 1];
  return { from: starts, to: ends, at, guide, stride };
}

/** The starts and the ends of the union. It has a gap wherever the k-th end is before the next start, so each is sorted alone. */
function merged(from: Float64Array, to: Float64Array): [Float64Array, Float64Array] {
  const [starts, ends] = [sorted(from), sorted(to)];
  let count = 0;
  for (let k = 0; k < starts.length; k++) {
    if (count > 0 && starts[k] <= ends[count - 1]) ends[count - 1] = ends[k];
    else if (starts[k] < ends[k]) {
      starts[count] = starts[k];
      ends[count++] = ends[k];
    }
  }
  return [starts.slice(0, count), ends.slice(0, count)];
}

/** A copy. Breaks between shifts come in order. */
function sorted(times: Float64Array): Float64Array {
  for (let k = 1; k < times.length; k++) if (times[k] < times[k - 1]) return times.slice().sort();
  return times.slice();
}

/** How many entries of an ascending array are below `value`, given that it is from `low` to `high`. */
export function countBelow(ascending: Float64Array, value: number, low = 0, high = ascending.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The last break that begins before `clock`, or -1. Every bound asks this for every job, hence the guide. */
function lastBreakBefore({ from, guide, stride }: Calendar, clock: number): number {
  if (from.length === 0 || clock <= from[0]) return -1;
  if (clock > from[from.length - 1]) return from.length - 1;
  const bucket = Math.floor((clock - from[0]) / stride);
  return countBelow(from, clock, guide[bucket], guide[bucket + 1]) - 1;
}

/** The working time at a time on the clock. It stands still during a break. */
export function workingTime(calendar: Calendar, clock: number): number {
  const { to, at } = calendar;
  const k = lastBreakBefore(calendar, clock);
  return k < 0 ? clock : at[k] + Math.max(0, clock - to[k]);
}

/** The clock time of work that ends at `working`: at a break, the break's beginning. */
export function endOnClock({ to, at }: Calendar, working: number): number {
  const k = countBelow(at, working) - 1;
  return k < 0 ? working : to[k] + working - at[k];
}

/** The clock time of work that starts at `working`: at a break, the break's end. */
export function startOnClock(calendar: Calendar, working: number): number {
  return endOnClock(calendar, working + 1) - 1;
}

/** `clock`, or the end of the break that it lies strictly inside. */
export function outsideBreaks(calendar: Calendar, clock: number): number {
  const k = lastBreakBefore(calendar, clock);
  return k < 0 ? clock : Math.max(clock, calendar.to[k]);
}

/** The earliest working time from `ready` on at which a job can run without crossing one of `walls`. */
export function earliestFit(walls: Float64Array, ready: number, duration: number): number {
  let start = ready;
  for (let k = countBelow(walls, ready + 1); k < walls.length && walls[k] < start + duration; k++) start = walls[k];
  return start;
}
