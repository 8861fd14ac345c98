import type { Family } from '@duefront/lab';
import { create } from 'zustand';
import type { Example } from '../project/examples';
import type { Project } from '../project/project';
import type { Refusal } from '../worker/messages';
import { attempt, notify } from './notices';
import { samples } from './saving';
import { edit, openProject, type Parts, toWork } from './work';
import { worker } from './workers';

interface Opening {
  /** The name of what is being read. */
  readonly busy?: string;
  /** A file with several job lists waits here until one is chosen. */
  readonly undecided?: Omit<Parts, 'chosen'>;
}

export const useOpening = create<Opening>(() => ({}));

export function warnUnreadable(name: string, { faults: [{ problem, remedy }] }: Refusal): void {
  notify({ tone: 'warning', text: `${name} could not be read: ${problem}. ${remedy}.` });
}

function whileBusy(name: string, work: Promise<void>): void {
  useOpening.setState({ busy: name, undecided: undefined });
  attempt(work.finally(() => useOpening.setState({ busy: undefined })));
}

async function read(file: File, part?: Pick<Parts, 'option' | 'choices' | 'chosen'>): Promise<void> {
  const { value, refusal } = await worker.openFile(file, part && { [part.option]: part.chosen });
  if (!value) return warnUnreadable(file.name, refusal);
  if ('choices' in value) return useOpening.setState({ undecided: { ...value, file } });
  const title = part ? `${value.title}: ${part.chosen}` : value.title;
  openProject({ ...value, title, parts: part && { ...part, file } });
}

/** A file that cannot be read leaves the current work as it is. */
export function openFile(file: File, part?: Pick<Parts, 'option' | 'choices' | 'chosen'>): void {
  whileBusy(file.name, read(file, part));
}

export function openText(text: string): void {
  openFile(new File([text], 'Pasted jobs'));
}

function openSample(project: Project): void {
  const work = toWork(project);
  samples.add(work);
  edit(() => work);
}

export function openEarlier(title: string, line: number): void {
  whileBusy(title, worker.openEarlier(line).then(openProject));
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
