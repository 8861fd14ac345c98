import { type Front, type FrontPoint, toTicks, toTime } from '@duefront/core';
import { axesOf, scaleOf } from '@duefront/core/internal';

/** The front of a cut run with one more point, and without those that it beats. Requires that none beats it. */
export function withPoint(front: Front, point: FrontPoint): Front {
  const [first, second] = axesOf(front.request);
  const scale = scaleOf(front.instance, first);
  const ticks = (other: FrontPoint): number => toTicks(scale, other[first.field] ?? 0);
  const across = (other: FrontPoint): number => other[second.field] ?? 0;
  const kept = front.points.filter((other) => across(other) < across(point) || ticks(other) < ticks(point));
  const points = [...kept, point].sort((a, b) => across(a) - across(b));
  const gain = ticks(front.points[front.points.length - 1]) - ticks(points[points.length - 1]);
  return { ...front, points, gap: toTime(scale, toTicks(scale, front.gap ?? 0) - gain) };
}
