// A time axis on which nights, weekends and other breaks are cut short, so that the work gets the room.
import { type Instance, type Interval, toTime } from '@duefront/core';
import { breaksIn, countBelow } from '@duefront/core/internal';
import { inTicks } from './ticks';

/** Beside the working time of the whole schedule: the most that one fold takes, and that all take together. */
const SHARE = { one: 1 / 60, all: 1 / 8 };

/** @internal The parts of `span` in which no machine works, in ticks. */
export function commonBreaks({ rules }: Instance, span: Interval): Interval[] {
  let common = [span];
  for (const calendar of new Set((rules.machines?.list ?? [rules]).map((machine) => machine.calendar))) {
    common = common.flatMap((part) =>
      breaksIn({ rules: { calendar } }, part).map((down) => ({
        from: Math.max(down.from, part.from),
        to: Math.min(down.to, part.to),
      })),
    );
  }
  return common;
}

/**
 * @internal Maps times to places on an axis where each fold has the same `length`, and all other time its own. The map
 * rises strictly, so a time inside a fold has a place too. It does not depend on the view: to zoom and pan is to scale and
 * shift places. Times are in the caller's units. Cost of a call: logarithmic in the folds.
 */
export class Folding {
  private readonly starts: Float64Array;
  /** The place of each fold's start. */
  private readonly places: Float64Array;

  /** Requires: the folds ascend, and each is longer than `length`. */
  constructor(
    private readonly folds: readonly Interval[] = [],
    private readonly length = 0,
  ) {
    this.starts = Float64Array.from(folds, ({ from }) => from);
    this.places = this.starts.slice();
    for (let k = 1; k < folds.length; k++)
      this.places[k] = this.places[k - 1] + length + folds[k].from - folds[k - 1].to;
  }

  /** Folds the breaks within `reach` that all machines share, to a length that suits a chart of `whole`. */
  static of(instance: Instance, whole: Interval, reach = whole): Folding {
    const breaks = (span: Interval): Interval[] =>
      commonBreaks(instance, {
        from: Math.floor(inTicks(instance, span.from)),
        to: Math.ceil(inTicks(instance, span.to)),
      }).map(({ from, to }) => ({ from: toTime(instance, from), to: toTime(instance, to) }));
    const shown = breaks(whole);
    const working = shown.reduce((rest, { from, to }) => rest - (to - from), whole.to - whole.from);
    if (working <= 0) return new Folding();
    const length = working * Math.min(SHARE.one, SHARE.all / shown.length);
    return new Folding(
      (reach === whole ? shown : breaks(reach)).filter(({ from, to }) => to - from > length),
      length,
    );
  }

  placeOf(time: number): number {
    const k = countBelow(this.starts, time) - 1;
    if (k < 0) return time;
    const { from, to } = this.folds[k];
    return this.places[k] + (time < to ? (this.length * (time - from)) / (to - from) : this.length + time - to);
  }

  timeAt(place: number): number {
    const k = countBelow(this.places, place) - 1;
    if (k < 0) return place;
    const { from, to } = this.folds[k];
    const past = place - this.places[k];
    return past < this.length ? from + (past * (to - from)) / this.length : to + past - this.length;
  }

  /** The folds that overlap a span. */
  within({ from, to }: Interval): Interval[] {
    const first = Math.max(0, countBelow(this.starts, from) - 1);
    return this.folds.slice(first, countBelow(this.starts, to)).filter((fold) => fold.to > from);
  }

  /** The fold that a time lies strictly inside. */
  around(time: number): Interval | undefined {
    return this.within({ from: time, to: time }).at(0);
  }

  /** The same axis for times that are all `shift` greater. */
  shifted(shift: number): Folding {
    if (shift === 0) return this;
    return new Folding(
      this.folds.map(({ from, to }) => ({ from: from + shift, to: to + shift })),
      this.length,
    );
  }
}
