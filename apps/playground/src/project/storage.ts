// The work in IndexedDB: the current list, the lists that it took the place of, and the files that they came from.
import { createStore, promisifyRequest, type UseStore } from 'idb-keyval';
import { DAMAGED, type Decoded, decodeProject } from './codec';
import { encodeProject } from './encode';
import type { Project } from './project';
import type { Source } from './source';

/** What the page knows of a list beside its contents. */
export interface Lineage {
  /** The same for all versions of one list in one tab. */
  readonly line: number;
  /** The `id` of the save that this line began from. */
  readonly base?: number;
  /** An example as it came, which is no loss. */
  readonly sample?: boolean;
  /** As it was opened, so the user still has it elsewhere. */
  readonly unedited?: boolean;
  readonly source?: Source;
}

/** Written beside a project. Older releases wrote only `id`, `line` and `sample`. */
export interface Stamp extends Lineage {
  /** Differs for each save, so that a tab can tell another's from its own. */
  readonly id: number;
  /** In milliseconds since 1970. */
  readonly savedAt?: number;
}

/** The last version of a line that is no longer the current one. */
export interface Earlier extends Stamp {
  readonly title: string;
  readonly rows: number;
}

export interface Stored {
  readonly project: Project;
  readonly stamp: Stamp;
}

/** Edited lists stay until they are deleted. Of the others, this many do. */
const UNEDITED_KEPT = 5;
const NO_STAMP: Stamp = { id: 0, line: 0 };

let database: UseStore | undefined;
/** The save that this tab last made or read. */
let seen = NO_STAMP.id;

/** One transaction, so that a save which finds no room changes nothing. */
function transact<T>(work: (store: IDBObjectStore) => Promise<T>): Promise<T> {
  return (database ??= createStore('duefront', 'playground'))('readwrite', async (store) => {
    const ended = promisifyRequest(store.transaction);
    const result = work(store).catch((error: unknown) => {
      store.transaction.abort();
      throw error;
    });
    return (await Promise.all([result, ended]))[0];
  });
}

const read = <T>(store: IDBObjectStore, key: string): Promise<T | undefined> =>
  promisifyRequest(store.get(key) as IDBRequest<T>);
const stampIn = async (store: IDBObjectStore): Promise<Stamp> => (await read<Stamp>(store, 'stamp')) ?? NO_STAMP;

function shelve(store: IDBObjectStore, stamp: Stamp, json: string): Earlier {
  const { project } = decodeProject(json);
  store.put(json, `work:${stamp.id}`);
  return { ...stamp, title: project?.title ?? 'Unreadable work', rows: project?.table.rows.length ?? 0 };
}

/** The earlier work, the latest first. Takes over what older releases kept as one list under `earlier`. */
async function shelfIn(store: IDBObjectStore): Promise<Earlier[]> {
  const shelf = (await read<Earlier[]>(store, 'shelf')) ?? [];
  const old = await read<{ line: number; json: string }[]>(store, 'earlier');
  if (!old) return shelf;
  const all = [...shelf, ...old.map(({ line, json }) => shelve(store, { id: Math.random(), line }, json))];
  store.put(all, 'shelf');
  store.delete('earlier');
  return all;
}

/** Writes the shelf, and deletes the lists and the files that neither it nor the `current` list needs. */
async function setShelf(store: IDBObjectStore, shelf: readonly Earlier[], current: Stamp): Promise<void> {
  store.put(shelf, 'shelf');
  const files = [current, ...shelf].map(({ source }) => `file:${source?.id}`);
  const needed = new Set([...files, ...shelf.map(({ id }) => `work:${id}`)]);
  const keys = (await promisifyRequest(store.getAllKeys())) as string[];
  for (const key of keys) if (/^(work|file):/.test(key) && !needed.has(key)) store.delete(key);
}

async function withFile(store: IDBObjectStore, stamp: Stamp): Promise<Stamp> {
  const { source } = stamp;
  return source ? { ...stamp, source: { ...source, file: await read<File>(store, `file:${source.id}`) } } : stamp;
}

/**
 * Stores a project in place of its own earlier versions. Any other that is stored joins the earlier work.
 * Gives true if that came from another tab.
 */
export function saveProject(project: Project, { source, ...lineage }: Lineage): Promise<boolean> {
  const json = encodeProject(project);
  const stamp: Stamp = {
    ...lineage,
    id: Math.random(),
    savedAt: Date.now(),
    source: source && { ...source, file: undefined },
  };
  const isOther = ({ id, line }: Stamp): boolean => line !== stamp.line && id !== stamp.base;
  return transact(async (store) => {
    const [before, shelf] = [await stampIn(store), await shelfIn(store)];
    const stored = isOther(before) && !before.sample ? await read<string>(store, 'project') : undefined;
    const isDisplaced = stored !== undefined && !(stored === json && (before.unedited || !stamp.unedited));
    let unedited = 0;
    const kept = [...(isDisplaced ? [shelve(store, before, stored)] : []), ...shelf.filter(isOther)].filter(
      (other) => !other.unedited || ++unedited <= UNEDITED_KEPT,
    );
    await setShelf(store, kept, stamp);
    const fileKey = `file:${source?.id}`;
    if (source?.file && !(await promisifyRequest(store.count(fileKey)))) store.put(source.file, fileKey);
    store.put(json, 'project');
    store.put(stamp, 'stamp');
    const isForeign = before.id !== seen;
    store.transaction.addEventListener('complete', () => (seen = stamp.id));
    return isForeign && isDisplaced;
  });
}

/** The work that other jobs, or another tab, took the place of; the latest first. */
export const listEarlier = (): Promise<Earlier[]> => transact(shelfIn);

export function openEarlier(id: number): Promise<Stored> {
  return transact(async (store) => {
    const stamp = (await shelfIn(store)).find((earlier) => earlier.id === id);
    if (!stamp) throw new Error('Another tab has taken up or deleted that work meanwhile.');
    const { project, fault } = decodeProject((await read<string>(store, `work:${id}`)) ?? '');
    if (!project) throw new Error(`That work could not be opened: it ${fault}.`);
    return { project, stamp: await withFile(store, stamp) };
  });
}

export function deleteEarlier(id: number): Promise<void> {
  return transact(async (store) => {
    const others = (await shelfIn(store)).filter((earlier) => earlier.id !== id);
    await setShelf(store, others, await stampIn(store));
  });
}

/** The saved work, if there is any. What cannot be read is set aside, so that the next save does not destroy it. */
export function restoreProject(): Promise<(Decoded & { stamp: Stamp; stored?: string }) | undefined> {
  return transact(async (store) => {
    const [stored, stamp] = [await read<unknown>(store, 'project'), await stampIn(store)];
    seen = stamp.id;
    if (stored === undefined) return undefined;
    const decoded = typeof stored === 'string' ? decodeProject(stored) : DAMAGED;
    if (decoded.project) return { ...decoded, stamp: await withFile(store, stamp) };
    store.put(stored, 'unreadable');
    store.delete('project');
    return { ...decoded, stamp, stored: typeof stored === 'string' ? stored : undefined };
  });
}

/** The stored file of a list that was left unsaved. */
export const fileOf = (id: number): Promise<File | undefined> => transact((store) => read<File>(store, `file:${id}`));
