import type { Instance } from '@duefront/core';
import { earlierProjects, restoreProject, saveProject } from '../project/storage';
import type { Project } from '../project/project';
import type { Download } from './download';
import type { Draggable, Point } from './messages';
import {
  familiesOf,
  listedMachines,
  openChangeovers,
  openDowntime,
  openExample,
  openFamily,
  openFile,
  openMachines,
} from './open';
import { readProject, takesTimes, withJobs } from './read';
import { orRefusal } from './refusal';
import { Session } from './session';

const session = new Session();

/** All that the page can ask of a worker. What a first visit does not need is imported when it is called. */
export const api = {
  openExample,
  openFamily,
  openFile,
  openDowntime: (file: File) => openDowntime(session.project!, file),
  openChangeovers: (file: File) => openChangeovers(session.project!, file),
  families: () => familiesOf(session.project!),
  openMachines,
  listedMachines: () => listedMachines(session.project!),
  restoreProject,
  save: (how: Parameters<typeof saveProject>[1]) => saveProject(session.project!, how),
  listEarlier: async () =>
    (await earlierProjects()).map(({ line, project }) => ({
      line,
      title: project.title,
      rows: project.table.rows.length,
    })),
  async openEarlier(line: number): Promise<Project> {
    const found = (await earlierProjects()).find((earlier) => earlier.line === line);
    if (!found) throw new Error('Another tab has taken up that work meanwhile.');
    return found.project;
  },
  fromLink: async (fragment: string) => (await import('../project/link')).fromFragment(fragment),
  toLink: async (project: Project) => (await import('../project/link')).toFragment(project),

  load: session.load.bind(session),
  solve: session.solve.bind(session),
  stop: session.stop.bind(session),
  plan: session.plan.bind(session),
  explain: session.explain.bind(session),
  ask: session.ask.bind(session),
  checkProof: async (instance: Instance, shown: readonly Point[]) =>
    (await import('./proof')).checkProof(instance, shown),

  /** The project in a form in which this time can be dragged, and its column there if it has one; undefined if it already is. */
  async rewriteForDrag(job: number, field: Draggable): Promise<{ project: Project; column?: number } | undefined> {
    const { project: before, list } = session.jobs;
    if (await takesTimes(before, list, job, field)) return undefined;
    const project = await withJobs(before, list);
    return { project, column: (await readProject(project)).columns[field] };
  },

  trace() {
    const { jobs } = session;
    return orRefusal(async () => (await import('./trace')).recordTrace(jobs));
  },
  approximate() {
    const { jobs } = session;
    const signal = session.begin('metric');
    return orRefusal(async () => (await import('./metric')).approximate(jobs, signal));
  },
  nearestProject: async () => (await import('./metric')).nearestProject(session.jobs),

  async download(serial: number, kind: Download, point?: number) {
    const solved = session.solved(serial);
    return (await import('./download')).writeDownload(solved, kind, point);
  },
};
