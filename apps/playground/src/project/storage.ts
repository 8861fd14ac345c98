import { createStore, get, getMany, promisifyRequest, setMany, type UseStore } from 'idb-keyval';
import { DAMAGED, type Decoded, decodeProject, encodeProject } from './codec';
import type { Project } from './project';

/** Written beside the project. */
interface Stamp {
  /** Differs for each save, so that a tab can tell another's from its own. */
  readonly id: number;
  /** The same for all saves of one list in one tab. */
  readonly line: number;
  /** An example as it came, which is no loss. */
  readonly sample: boolean;
}

/** The last version of one line. */
interface Earlier {
  readonly line: number;
  readonly json: string;
}

const EARLIER_KEPT = 5;

let store: UseStore | undefined;
const database = (): UseStore => (store ??= createStore('duefront', 'playground'));
/** The save that this tab last made or read. */
let seen: number | undefined;
let line = Math.random();

/**
 * Stores a project. Unless it `continues` the stored one, that is kept among the earlier work.
 * Gives true if the stored one came from another tab.
 */
export function saveProject(
  project: Project,
  { continues, sample }: { continues: boolean; sample: boolean },
): Promise<boolean> {
  const json = encodeProject(project);
  return database()('readwrite', async (table) => {
    const read = <T>(key: string): Promise<T | undefined> => promisifyRequest(table.get(key) as IDBRequest<T>);
    const stamp = await read<Stamp>('stamp');
    const foreign = stamp?.id !== seen;
    const stored = (foreign || !continues) && !stamp?.sample ? await read<string>('project') : undefined;
    const displaced = stored !== undefined && stored !== json;
    if (!continues) line = Math.random();
    if (displaced) {
      const kept = { line: stamp?.line ?? Math.random(), json: stored };
      // Two tabs that take turns displace each other at every edit, and must not crowd out the rest.
      const others = ((await read<Earlier[]>('earlier')) ?? []).filter(
        (other) => other.line !== kept.line && other.line !== line && other.json !== stored && other.json !== json,
      );
      table.put([kept, ...others].slice(0, EARLIER_KEPT), 'earlier');
    }
    table.put(json, 'project');
    table.put({ id: (seen = Math.random()), line, sample } satisfies Stamp, 'stamp');
    await promisifyRequest(table.transaction);
    return foreign && displaced;
  });
}

/** The work that other jobs, or another tab, took the place of; the latest first. */
export async function earlierProjects(): Promise<{ line: number; project: Project }[]> {
  const earlier = (await get<Earlier[]>('earlier', database())) ?? [];
  return earlier.flatMap(({ line, json }) => {
    const { project } = decodeProject(json);
    return project ? { line, project } : [];
  });
}

/** The saved work, if there is any. What cannot be read is set aside, so that the next save does not destroy it. */
export async function restoreProject(): Promise<(Decoded & { readonly stored?: string }) | undefined> {
  const [stored, stamp] = await getMany<unknown>(['project', 'stamp'], database());
  seen = (stamp as Stamp | undefined)?.id;
  if (stored === undefined) return undefined;
  const decoded = typeof stored === 'string' ? decodeProject(stored) : DAMAGED;
  if (decoded.project) return decoded;
  const entries: [string, unknown][] = [
    ['unreadable', stored],
    ['project', undefined],
  ];
  await setMany(entries, database());
  return { ...decoded, stored: typeof stored === 'string' ? stored : undefined };
}
