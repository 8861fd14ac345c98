import { type Front, type FrontPoint, toTicks, toTime } from '@duefront/core';

/** The front of a cut run with one more point, and without those that it beats. Requires that none beats it. */
export function withPoint(front: Front, point: FrontPoint): Front {
  const { instance, gap } = front;
  const ticks = ({ maxLateness }: FrontPoint): number => toTicks(instance, maxLateness ?? 0);
  const kept = front.points.filter((other) => other.makespan < point.makespan || ticks(other) < ticks(point));
  const points = [...kept, point].sort((a, b) => a.makespan - b.makespan);
  const gain = ticks(front.points[front.points.length - 1]) - ticks(points[points.length - 1]);
  return { ...front, points, gap: toTime(instance, toTicks(instance, gap ?? 0) - gain) };
}
