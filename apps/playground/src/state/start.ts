import { EXAMPLES } from '../project/examples';
import type { Project } from '../project/project';
import type { Stored } from '../project/storage';
import { saveFile } from '../ui/save-file';
import { confirmDrafts } from './drafts';
import { lastPlace, returnTo, watchForLeaving } from './leaving';
import { attempt, notify } from './notices';
import { leaveUnsaved, rescuedEdits, startSaving, useSaved } from './saving';
import { startSolving } from './solving';
import { edit, storedWork, toWork, undoEdit, useHistory } from './work';
import { worker } from './workers';

async function storedProject(): Promise<Stored | undefined> {
  // Where storage is switched off there is nothing to restore; the first save says so.
  const found = await worker.restoreProject().catch(() => undefined);
  if (!found) return undefined;
  if (found.project) return found;
  const { fault, stored } = found;
  notify({
    tone: 'warning',
    text: `The work saved in this browser could not be opened: it ${fault}. It has been set aside.`,
    action: stored ? { label: 'Download it', run: () => saveFile('saved-work.json', new Blob([stored])) } : undefined,
  });
  return undefined;
}

async function linkedProject(): Promise<Project | undefined> {
  if (location.hash.length <= 1) return undefined;
  const { project, fault } = await worker.fromLink(location.hash);
  if (project) return project;
  notify({ tone: 'warning', text: `This link could not be opened: it ${fault}. Nothing else has changed.` });
  history.replaceState(null, '', location.pathname + location.search);
  return undefined;
}

function sayOpenedFromLink(): void {
  const action = { label: 'Back to mine', run: undoEdit };
  notify({ tone: 'info', text: 'These jobs came from a link. Your own are kept until you edit these.', action });
}

function isReload(): boolean {
  return (performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]).at(0)?.type === 'reload';
}

async function followLink(): Promise<void> {
  const project = await linkedProject();
  if (!project) return;
  confirmDrafts();
  const work = toWork(project, 'unedited');
  leaveUnsaved(work);
  edit(() => work);
  sayOpenedFromLink();
}

/** Opens the link's jobs, else the edits that the last visit had no time to store, else the stored ones, else the first example. */
export async function start(): Promise<void> {
  startSaving();
  startSolving();
  const [link, stored, rescued, place] = await Promise.all([
    linkedProject(),
    storedProject(),
    rescuedEdits(),
    lastPlace(),
  ]);
  const last = rescued.at(-1);
  const saved = stored && storedWork(stored);
  const own = last?.work ?? saved;
  // Jobs from a link that were edited as the page closed have taken its place.
  const isEdited = own && (last?.link === location.hash || (isReload() && place?.editedLink === location.hash));
  if (isEdited) history.replaceState(null, '', location.pathname + location.search);
  const linked = link && !isEdited ? toWork(link, 'unedited') : undefined;
  const present = linked ?? own ?? toWork(await worker.openExample(EXAMPLES[0]), 'sample');
  if (present !== last?.work) leaveUnsaved(present);
  useSaved.setState({ work: saved });
  const before = linked ? own : last && saved;
  useHistory.setState({ past: before ? [before] : [], present, future: [] });
  returnTo(place, linked ? location.hash : String(last?.work.line ?? stored?.stamp.line ?? ''));
  if (linked && own) sayOpenedFromLink();
  addEventListener('hashchange', () => attempt(followLink()));
  watchForLeaving();
}
