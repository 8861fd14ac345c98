import type { Windows } from '../model';

const OVERLOAD = -1;
const ARC = -2;
/** Every step looks at every job and wall, so these two limits bound the time that a check can take. */
const MOST_STEPS = 1e6;
const MOST_VISITS = 1e9;
/** Up to here, sums of times and durations are exact. */
const MOST_TICKS = 2 ** 52;

/**
 * Checks a tree proof: returns what is wrong with it, or undefined if it shows that no schedule keeps the windows.
 *
 * Suppose that one does. It is a sequence of *items*: the jobs, and each wall as an item of no length at the wall's
 * time (no job crosses a wall, so there is a place for it). Each step keeps the invariant that, in at least one of the
 * cases still open, every item of that schedule runs within its release and deadline as narrowed so far. A case closes
 * only on a contradiction, so if all of them close there is no such schedule.
 *
 * Cost: O(steps × (jobs + walls)).
 */
export function checkTree(windows: Windows, steps: readonly number[]): string | undefined {
  const { size, walls, precedence } = windows;
  const items = size + walls.length;
  if (steps.length % 3 !== 0) return 'its steps are not triples';
  if (steps.length / 3 > Math.min(MOST_STEPS, MOST_VISITS / items)) return 'it has too many steps';
  for (const number of steps) {
    if (!Number.isInteger(number) || Math.abs(number) > MOST_TICKS) return 'it holds something that is not a tick';
  }
  // Each split adds a case and each overload closes one. Counting them refuses most broken proofs at no cost.
  let open = 1;
  for (let place = 0; place < steps.length; place += 3)
    open += steps[place] >= 0 ? 1 : steps[place] === OVERLOAD ? -1 : 0;
  if (open > 0) return 'it ends with a case still open';

  const release = joined(windows.release, walls);
  const deadline = joined(windows.deadline, walls);
  const duration = joined(windows.duration, new Float64Array(walls.length));
  /** Each narrowing so far, with the window that it replaced. */
  const history: [item: number, release: number, deadline: number][] = [];
  /** The open cases other than the present one: the history that each shares with it, and its own narrowing. */
  const pending: [shared: number, item: number, release: number][] = [];

  const narrow = (item: number, from: number, to: number): void => {
    history.push([item, release[item], deadline[item]]);
    release[item] = Math.max(release[item], from);
    deadline[item] = Math.min(deadline[item], to);
  };

  for (let place = 0; place < steps.length; place += 3) {
    const [code, a, b] = [steps[place], steps[place + 1], steps[place + 2]];
    const step = `step ${place / 3 + 1}`;
    if (code < ARC || code >= items) return `${step} names no job`;

    if (code === ARC) {
      // Job b waits for job a. So b starts no earlier than a can end, and a ends no later than b must start.
      const arcs =
        b >= 0 && b < size ? precedence?.before.subarray(precedence.first[b], precedence.first[b + 1]) : null;
      if (!arcs?.includes(a)) return `${step} links two jobs that do not wait for each other`;
      narrow(b, release[a] + duration[a], Infinity);
      narrow(a, -Infinity, deadline[b] - duration[b]);
      continue;
    }

    // The items other than `code` whose windows lie in [a, b] all run there. With none, a and b would mean nothing.
    const work = workWithin(release, duration, deadline, a, b, code);
    if (work === undefined) return `${step} has a window that holds no job`;

    if (code !== OVERLOAD) {
      // If the item ran between two of them, it would be in [a, b] too, and there is no room. So either it runs
      // before them all and ends by b − work, or it runs after them all and starts at a + work or later.
      if (work + duration[code] <= b - a) return `${step} splits on a job that fits in the window`;
      pending.push([history.length, code, a + work]);
      narrow(code, -Infinity, b - work);
      continue;
    }

    // They need more time than there is, so this case is closed. Go on with the last one that was left open.
    if (work <= b - a) return `${step} has a window that is not overloaded`;
    const next = pending.pop();
    if (!next) return place + 3 === steps.length ? undefined : `it goes on after ${step}, which ends it`;
    const [shared, item, from] = next;
    while (history.length > shared) {
      const [changed, oldRelease, oldDeadline] = history.pop()!;
      release[changed] = oldRelease;
      deadline[changed] = oldDeadline;
    }
    narrow(item, from, Infinity);
  }
  return 'it ends with a case still open';
}

/** The total duration of the items, but for `except`, whose windows lie in [from, to]; undefined if there are none. */
function workWithin(
  release: Float64Array,
  duration: Float64Array,
  deadline: Float64Array,
  from: number,
  to: number,
  except: number,
): number | undefined {
  let count = 0;
  let work = 0;
  for (let item = 0; item < release.length; item++) {
    if (release[item] < from || deadline[item] > to || item === except) continue;
    count++;
    work += duration[item];
  }
  return count === 0 ? undefined : work;
}

function joined(first: Float64Array, second: Float64Array): Float64Array {
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
