import { EXAMPLES } from '../project/examples';
import type { Project } from '../project/project';
import { saveFile } from '../ui/save-file';
import { attempt, notify } from './notices';
import { leaveUnsaved, useSaved } from './saving';
import { startSolving } from './solving';
import { edit, toWork, undoEdit, useHistory } from './work';
import { worker } from './workers';

async function storedProject(): Promise<Project | undefined> {
  // Where storage is switched off there is nothing to restore; the first save says so.
  const found = await worker.restoreProject().catch(() => undefined);
  if (!found?.fault) return found?.project;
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

async function followLink(): Promise<void> {
  const project = await linkedProject();
  if (!project) return;
  const work = toWork(project);
  leaveUnsaved(work);
  edit(() => work);
  sayOpenedFromLink();
}

/** Opens the link's jobs, else the stored ones, else the first example. */
export async function start(): Promise<void> {
  startSolving();
  const [linked, stored] = await Promise.all([linkedProject(), storedProject()]);
  const own = stored && toWork(stored);
  const present = linked ? toWork(linked) : (own ?? toWork(await worker.openExample(EXAMPLES[0])));
  leaveUnsaved(present);
  useSaved.setState({ work: own });
  useHistory.setState({ past: linked && own ? [own] : [], present, future: [] });
  if (linked && own) sayOpenedFromLink();
  addEventListener('hashchange', () => attempt(followLink()));
}
