import { create } from 'zustand';
import { encodeProject } from '../project/encode';
import type { Unsaved } from '../project/left-behind';
import { readAllLocal, writeLocal } from './local';
import { dismiss, type Notice, notify } from './notices';
import { showDialog } from './screen';
import { patchTo } from './sending';
import { asOpened, currentWork, toWork, useHistory, type Work } from './work';
import { worker } from './workers';

/** The version of the work that a reload would bring back, and the lines whose last save the browser refused. */
export const useSaved = create<{ work?: Work; refused: readonly number[] }>(() => ({ refused: [] }));

const UNSAVED_KEY = 'duefront.unsaved.';

let untouched: Work | undefined;
/** The link that was in the address bar when its jobs were edited. */
let editedLink: string | undefined;
/** By line: its last version, until that is stored. */
const unsaved = new Map<number, Work>();
/** The version that was last sent to be stored. */
let sent: Work | undefined;
let warning: Notice | undefined;

/** Until it is edited, work from a link or the opening example must not replace what is stored. */
export function leaveUnsaved(work: Work): void {
  untouched = work;
  editedLink = undefined;
}

export const lastEditedLink = (): string | undefined => editedLink;

export const isUntouched = (work: Work): boolean => work === untouched;

function onSaved(work: Work, fromAnotherTab: boolean): void {
  if (unsaved.get(work.line) === work) {
    unsaved.delete(work.line);
    writeLocal(UNSAVED_KEY + work.line);
  }
  const refused = useSaved.getState().refused.filter((line) => line !== work.line);
  useSaved.setState({ work, refused });
  if (warning && refused.length === 0) dismiss(warning);
  const text = 'Another tab had stored other work. That is now under Open jobs, as earlier work.';
  if (fromAnotherTab) notify({ tone: 'warning', text, action: { label: 'Show it', run: () => showDialog('open') } });
}

function onRefused({ line, title }: Work, error: unknown): void {
  const { refused } = useSaved.getState();
  if (refused.includes(line) || !unsaved.has(line)) return;
  useSaved.setState({ refused: [...refused, line] });
  if (warning) dismiss(warning);
  const isFull = error instanceof Error && error.name === 'QuotaExceededError';
  const [cause, remedy] = isFull ? ['has no room to', 'Delete earlier work'] : ['would not', 'Copy a link'];
  warning = {
    tone: 'warning',
    text: `This browser ${cause} store “${title}”. ${remedy}, or download it before you leave.`,
    action: isFull ? { label: 'Make room', run: () => showDialog('open') } : undefined,
  };
  notify(warning);
}

/** Requires that this version is the worker's copy. */
function store(work: Work): void {
  const { line, base, source } = work;
  const state = asOpened.get(work);
  sent = work;
  worker.save({ line, base, source, sample: state === 'sample', unedited: state !== undefined }).then(
    (fromAnotherTab) => onSaved(work, fromAnotherTab),
    (error) => onRefused(work, error),
  );
}

/** Stores the version that the worker has just read, if it is still the current one. */
export function saveWork(work: Work): void {
  if (work !== currentWork() || unsaved.get(work.line) !== work) return;
  // A link in the address bar would win over the stored work on the next load.
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  store(work);
}

/** Stores the lists that were left before their last edit was stored. With `again`, those that were refused too. */
export function saveOtherLists(again = false): void {
  for (const work of unsaved.values()) {
    const isTried = work === sent || useSaved.getState().refused.includes(work.line);
    if (work.line === currentWork().line || (isTried && !again)) continue;
    void worker.take(patchTo(work));
    store(work);
  }
}

/** The edited lists that are not stored, and that only this page still has. */
export const unsavedEdits = (): Work[] => [...unsaved.values()].filter((work) => !asOpened.has(work));

/** Writes those to localStorage, which takes them at once. Gives false if one of them may be lost. */
export function rescueEdits(): boolean {
  const written = unsavedEdits().map((work) => {
    const { line, base, source } = work;
    const record: Unsaved = {
      ...{ version: 1, json: encodeProject(work), leftAt: Date.now() + (work === currentWork() ? 1 : 0), line, base },
      link: location.hash || undefined,
      source: source && { id: source.id, parts: source.parts },
    };
    return writeLocal(UNSAVED_KEY + line, JSON.stringify(record));
  });
  return !written.includes(false);
}

/** The edits that earlier visits rescued, the latest last. They are stored as any edit is. */
export async function rescuedEdits(): Promise<{ work: Work; link?: string }[]> {
  const records = await worker.readUnsaved(readAllLocal(UNSAVED_KEY));
  const rescued = [];
  for (const { project, line, base, link, source } of records) {
    const file = source && (await worker.fileOf(source.id).catch(() => undefined));
    const work = { ...toWork({ ...project, base, source: source && { ...source, file } }), line };
    unsaved.set(line, work);
    rescued.push({ work, link });
  }
  return rescued;
}

/** From now on, notes each version that is to be stored. */
export function startSaving(): void {
  useHistory.subscribe(({ present }, { present: before }) => {
    if (present === before || present === untouched) return;
    untouched = undefined;
    editedLink = location.hash || editedLink;
    unsaved.set(present.line, present);
  });
}
