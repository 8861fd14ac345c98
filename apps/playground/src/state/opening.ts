import type { Family } from '@duefront/lab';
import { create } from 'zustand';
import type { Example } from '../project/examples';
import type { Project } from '../project/project';
import { isSamePart, type Parts, type Source } from '../project/source';
import type { Refusal } from '../worker/messages';
import { confirmDrafts } from './drafts';
import { attempt, notify } from './notices';
import { currentWork, edit, openProject, storedWork, toWork, useHistory, type Work } from './work';
import { worker } from './workers';

export interface Undecided extends Omit<Parts, 'chosen'> {
  readonly file: File;
}

interface Opening {
  /** The name of what is being read. */
  readonly busy?: string;
  /** A file with several job lists waits here until one is chosen. */
  readonly undecided?: Undecided;
}

export const useOpening = create<Opening>(() => ({}));

export function warnUnreadable(name: string, { faults: [{ problem, remedy }] }: Refusal): void {
  notify({ tone: 'warning', text: `${name} could not be read: ${problem}. ${remedy}.` });
}

function whileBusy(name: string, work: Promise<void>): void {
  // A file can be dropped while a cell is being typed, whose text would go with its table.
  confirmDrafts();
  useOpening.setState({ busy: name, undecided: undefined });
  attempt(work.finally(() => useOpening.setState({ busy: undefined })));
}

async function read(file: File, parts?: Parts, id = Math.random()): Promise<void> {
  const { value, refusal } = await worker.openFile(file, parts && { [parts.option]: parts.chosen });
  if (!value) return warnUnreadable(file.name, refusal);
  if ('choices' in value) return useOpening.setState({ undecided: { ...value, file } });
  const { copy, ...project } = value;
  const title = parts ? `${project.title}: ${parts.chosen}` : project.title;
  const before = currentWork();
  openProject({ ...project, title, source: copy && { id, file: copy, parts } });
  if (before.options.keep) offerEarlierPlan(before);
}

/** The next day's list is a new file, and yesterday's plan is still in force. */
function offerEarlierPlan(before: Work): void {
  const { key } = currentWork();
  const run = (): void => attempt(import('../replanning/actions').then(({ carryOver }) => carryOver(before, key)));
  notify({
    tone: 'warning',
    text: 'The jobs before these had a plan in force. Is this a newer list of the same shop?',
    action: { label: 'Keep its plan and rules', run },
  });
}

/** A file that cannot be read leaves the current work as it is. */
export function openFile(file: File, parts?: Parts): void {
  whileBusy(file.name, read(file, parts));
}

async function reopen(id: number): Promise<void> {
  const work = storedWork(await worker.openEarlier(id));
  edit(() => work);
}

/** The last version of a sheet or instance: from this visit, else from the earlier work, else as the file has it. */
async function takePart(wanted: Source): Promise<void> {
  const seen = useHistory.getState().past.findLast(({ source }) => isSamePart(source, wanted));
  if (seen) return edit(() => seen);
  const stored = (await worker.listEarlier().catch(() => [])).find(({ source }) => isSamePart(source, wanted));
  if (stored) return reopen(stored.id);
  if (!wanted.file) throw new Error('This browser no longer has the file. Open it again.');
  return read(wanted.file, wanted.parts, wanted.id);
}

export function switchPart(source: Source, parts: Parts): void {
  whileBusy(parts.chosen, takePart({ ...source, parts }));
}

/** Opens pasted text as a list of its own, if it is one, and then calls `onOpened`. */
export function openText(text: string, onOpened?: () => void): void {
  const open = async (): Promise<void> => {
    if ((await worker.kindOfPaste(text, 'page')) !== 'list') return warnNotJobs();
    const { key } = currentWork();
    await read(new File([text], 'Pasted jobs'));
    if (key !== currentWork().key) onOpened?.();
  };
  whileBusy('the pasted jobs', open());
}

export function warnNotJobs(): void {
  const text = 'The pasted text holds no table of jobs, so nothing was changed. Copy the cells from a spreadsheet.';
  notify({ tone: 'warning', text });
}

function openSample(project: Project): void {
  edit(() => toWork(project, 'sample'));
}

export function openEarlier(title: string, id: number): void {
  whileBusy(title, reopen(id));
}

export function openExample(example: Example): void {
  whileBusy(example.title, worker.openExample(example).then(openSample));
}

export function openFamily(family: Family, jobs: number, seed: number): void {
  whileBusy(family, worker.openFamily(family, jobs, seed).then(openSample));
}

export function openNearest(): void {
  whileBusy('the nearest instance', worker.nearestProject().then(openProject));
}
