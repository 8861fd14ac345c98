import { seeded } from './random';

/** Working minutes in a day. */
const DAY = 480;

/** @internal A job of an order book. */
export interface Order {
  readonly id: string;
  readonly release: number;
  readonly duration: number;
  readonly due: number;
  readonly weight: number;
  readonly family: number;
}

/** @internal */
export interface BookOptions {
  readonly seed?: number;
  readonly load?: number;
  readonly families?: number;
  readonly machines?: number;
}

/**
 * @internal The seeded order book of a make-to-order shop, in working minutes. Six jobs in ten are ready now, and the others
 * arrive on a later morning. Each is due at the end of a day, and one in eight is a rush order. `load` is the work over the
 * time that the machines have.
 */
export function orderBook(size: number, options?: BookOptions): Order[] {
  return orderBookWithChangeovers(size, options).jobs;
}

/** @internal The same with the time from each family to each. Going to a lower number, a lighter colour, takes longer. */
export function orderBookWithChangeovers(
  size: number,
  { seed = 1, load = 0.9, machines = 1, families = Math.max(3, Math.round(Math.sqrt(size) / 1.5)) }: BookOptions = {},
): { jobs: Order[]; changeover: Record<number, Record<number, number>> } {
  const pick = seeded(seed);
  const durations = Array.from({ length: size }, () => 5 * (4 + pick(pick(4) ? 20 : 60)));
  const days = Math.max(1, Math.ceil(durations.reduce((total, length) => total + length, 0) / (machines * load * DAY)));
  const jobs = durations.map((duration, job) => {
    const ready = pick(10) < 6 ? 0 : pick(0.8 * days);
    const isRush = pick(8) === 0;
    const due = ready + 1 + (isRush ? pick(2) : pick(0.85 * (days - ready)));
    const weight = isRush ? 5 : 1 + pick(3);
    return { id: `J${job + 1}`, release: ready * DAY, duration, due: due * DAY, weight, family: pick(families) };
  });
  const time = (from: number, to: number): number => (from === to ? 0 : 5 * (to > from ? 2 + pick(4) : 6 + pick(9)));
  const byFamily = <T>(entry: (family: number) => T): Record<number, T> =>
    Object.fromEntries(Array.from({ length: families }, (_, family) => [family, entry(family)]));
  return { jobs, changeover: byFamily((from) => byFamily((to) => time(from, to))) };
}
