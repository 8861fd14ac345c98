import { solutionOf } from '@duefront/core';
import { timetableOf } from '@duefront/core/internal';
import { distanceToEqualLength, nearestEqualLength } from '@duefront/metric';
import { describeApproximation, describeNearest } from '@duefront/report';
import { approximateFront } from '@duefront/solver';
import type { Project } from '../project/project';
import type { Approximation } from './messages';
import { withJobs } from './read';
import type { Jobs } from './session';

export async function approximate({ list: { instance }, clock }: Jobs, signal: AbortSignal): Promise<Approximation> {
  const measured = distanceToEqualLength(instance);
  const nearest = nearestEqualLength(instance);
  const front = await approximateFront(instance, { signal });
  const solution = solutionOf(front.points[front.points.length - 1]);
  return {
    nearest,
    distance: measured.distance,
    median: measured.median,
    gap: front.gap,
    points: front.points.map(({ maxLateness, makespan }) => ({ maxLateness, makespan })),
    onJobs: timetableOf(instance, solution),
    onNearest: timetableOf(nearest, solution),
    aboutNearest: describeNearest(measured, clock),
    aboutFront: describeApproximation(front, clock),
  };
}

export function nearestProject({ project, list }: Jobs): Promise<Project> {
  const instance = nearestEqualLength(list.instance, { keepRules: true });
  const story = 'The nearest instance: the same releases and due dates, and the median length for every job.';
  return withJobs({ ...project, title: `${project.title}, with equal lengths`, story }, { ...list, instance });
}
